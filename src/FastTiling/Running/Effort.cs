namespace FastTiling.Running;

/// <summary>The work of one cycle of the search and the bound, in steps for each tile. It grows fourfold.</summary>
internal static class Effort
{
    public const long First = 16, Second = 64, Third = 256;

    /// <summary>The last cycle without a time limit.</summary>
    public const long LastByDefault = 1024;

    /// <summary>Under a time limit, cycles of this effort go on.</summary>
    public const long Most = 16384;

    public static long After(long effort) => Math.Min(4 * effort, Most);
}
