namespace FastTiling.Verification;

/// <summary>How a mask's rows and columns lie on the stage: a calibration without its origin.</summary>
internal readonly struct MaskAxes
{
    private readonly Position perStageX;
    private readonly Position perStageY;

    public MaskAxes(Calibration map)
    {
        Right = new Position(map.XX, map.YX);
        Down = new Position(map.XY, map.YY);
        RightLength = double.Hypot(Right.X, Right.Y);
        DownLength = double.Hypot(Down.X, Down.Y);
        PixelArea = Math.Abs(map.Determinant);
        RowDistance = PixelArea / RightLength;
        Drift = ((Right.X / RightLength * Down.X) + (Right.Y / RightLength * Down.Y)) / RightLength;
        perStageX = new Position(map.YY / map.Determinant, -map.YX / map.Determinant);
        perStageY = new Position(-map.XY / map.Determinant, map.XX / map.Determinant);
    }

    /// <summary>The step on the stage from a pixel to the next in its row.</summary>
    public Position Right { get; }

    /// <summary>The step on the stage from a pixel to the one below.</summary>
    public Position Down { get; }

    public double RightLength { get; }

    public double DownLength { get; }

    public double PixelArea { get; }

    /// <summary>The distance between two rows, at right angles to them.</summary>
    public double RowDistance { get; }

    /// <summary>By how many pixels each row is sheared along the one above.</summary>
    public double Drift { get; }

    /// <summary>A step on the stage as a step in the mask.</summary>
    public Position InPixels(Position step) =>
        new((perStageX.X * step.X) + (perStageY.X * step.Y), (perStageX.Y * step.X) + (perStageY.Y * step.Y));
}
