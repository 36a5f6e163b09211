namespace FastTiling.Demand.Points;

/// <summary>Some consecutive points. Copies of the first one fill up the last vector.</summary>
internal readonly unsafe struct PointChunk(double* x, double* y, int length)
{
    public double* X { get; } = x;

    public double* Y { get; } = y;

    public int Length { get; } = length;
}
