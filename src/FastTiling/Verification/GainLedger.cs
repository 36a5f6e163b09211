namespace FastTiling.Verification;

/// <summary>Keeps account of what a plan's tiles cover as they are taken one by one, after the done tiles.</summary>
internal abstract class GainLedger
{
    /// <summary>The worth that a tile would add to those taken.</summary>
    public abstract double GainOf(in Specimen specimen, int tile);

    public abstract void Take(int tile);
}
