using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>Checks the worth that a plan under a budget declares, and the share that it was asked for.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Total">What the input is worth.</param>
/// <param name="Covered">What the verifier found covered of that.</param>
internal sealed record WorthCheck(PlanDocument Plan, double Total, double Covered)
{
    public bool ReachesShare => Plan.AtLeast is { } share && Covered >= (share - BudgetWording.Rounding) * Total;

    /// <summary>Null without a budget, and for polygons, whose misses the verifier counts in pieces.</summary>
    public static WorthCheck? Of(SpecimenData specimen, PlanDocument plan, CoverageReport report)
    {
        if (specimen is PolygonSet || (plan.AtLeast is null && specimen.Weights.IsEmpty))
            return null;

        double total = specimen.Weights.IsEmpty ? report.Points : specimen.Weights.ToArray().Sum();
        return new WorthCheck(plan, total, total - report.UncoveredWorth);
    }

    public string Finding()
    {
        string amounts = $"{BudgetWording.Number(Covered)} of {BudgetWording.Number(Total)}";
        if (Plan.CoveredWorth is { } declared && Math.Abs(declared - Covered) > BudgetWording.Rounding * Total)
            amounts += $", though the plan declares {BudgetWording.Number(declared)}";
        return Plan.AtLeast is { } share
            ? $"share {(ReachesShare ? "" : "not ")}reached: {amounts}; "
                + $"at least {BudgetWording.Number(100 * share)}% is asked for"
            : $"weight covered: {amounts}";
    }
}
