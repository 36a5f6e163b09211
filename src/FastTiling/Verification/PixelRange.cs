namespace FastTiling.Verification;

/// <summary>
/// The rows or columns that a stretch enters. If it only lies on a border, First and Last are swapped: the two beside
/// it.
/// </summary>
internal readonly record struct PixelRange(long First, long Last)
{
    public bool IsBorder => Last < First;

    /// <summary>The pixels that [from, to] enters by more than the allowance.</summary>
    public static PixelRange Entered(double from, double to, double allowance) =>
        new((long)Math.Floor(from + allowance), (long)Math.Ceiling(to - allowance) - 1);

    /// <summary>Each pixel by itself, or the border as one step.</summary>
    public IEnumerable<PixelRange> Steps()
    {
        if (IsBorder)
            yield return this;
        for (long pixel = First; pixel <= Last; pixel++)
            yield return new PixelRange(pixel, pixel);
    }
}
