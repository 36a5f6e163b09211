namespace FastTiling.IO.Lists;

/// <summary>Names tiles alike in every format, so that one program's images can be found in another.</summary>
internal static class TileNames
{
    public static string Prefix(PlanDocument plan) => plan.Name ?? "tile";

    public static string Of(PlanDocument plan, int index) => FormattableString.Invariant($"{Prefix(plan)}_{index:D4}");
}
