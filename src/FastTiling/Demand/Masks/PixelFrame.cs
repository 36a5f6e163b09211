namespace FastTiling.Demand.Masks;

/// <summary>
/// How an aligned mask's pixels lie on the stage. After a quarter turn the mask's x runs along the stage's y.
/// </summary>
internal readonly struct PixelFrame
{
    public PixelFrame(in Calibration map)
    {
        IsTransposed = map.XX == 0;
        Step = IsTransposed ? (map.YX, map.XY) : (map.XX, map.YY);
        Start = IsTransposed ? (map.Origin.Y, map.Origin.X) : (map.Origin.X, map.Origin.Y);
    }

    public bool IsTransposed { get; }

    /// <summary>The signed length of a pixel on the stage, along the mask's x and y.</summary>
    public (double X, double Y) Step { get; }

    /// <summary>Where the mask's x and y are 0.</summary>
    public (double X, double Y) Start { get; }

    /// <summary>A size on the stage, in pixels along the mask's axes.</summary>
    public (double X, double Y) Size(double x, double y) =>
        ((IsTransposed ? y : x) / Math.Abs(Step.X), (IsTransposed ? x : y) / Math.Abs(Step.Y));

    public Position ToPixels(Position stage) => new(
        ((IsTransposed ? stage.Y : stage.X) - Start.X) / Step.X,
        ((IsTransposed ? stage.X : stage.Y) - Start.Y) / Step.Y);
}
