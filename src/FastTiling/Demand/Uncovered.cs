namespace FastTiling.Demand;

/// <summary>Demand of which nothing is covered. A phase that needs it so takes one of these.</summary>
internal readonly ref struct Uncovered<TDemand>
    where TDemand : struct, IDemand
{
    public readonly ref TDemand Demand;

    public Uncovered(ref TDemand demand)
    {
        demand.UncoverAll();
        Demand = ref demand;
    }
}
