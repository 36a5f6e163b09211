namespace FastTiling.Demand;

internal interface IRunVisitor
{
    /// <summary>
    /// Takes the demand at <paramref name="x"/> and every step from <paramref name="y0"/> to <paramref name="y1"/>.
    /// </summary>
    void Visit(long x, long y0, long y1);
}
