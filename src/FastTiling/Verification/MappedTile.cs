namespace FastTiling.Verification;

/// <summary>A grown tile as it falls on the mask: in general a parallelogram or an ellipse.</summary>
internal sealed class MappedTile
{
    private readonly MaskAxes axes;

    public MappedTile(GrownTile tile, Calibration map)
    {
        axes = new MaskAxes(map);
        OnStage = tile;
        (InMask, IsUpright) = OnStage.InMask(axes);
    }

    public GrownTile OnStage { get; }

    /// <summary>Whether it keeps its kind of shape in the mask.</summary>
    public bool IsUpright { get; }

    /// <summary>The tile in the mask's units if it is upright, else the box around it.</summary>
    public GrownTile InMask { get; }

    /// <summary>Leaves out the origin, which would only cost precision.</summary>
    public Position OffsetOnStage(double x, double y) =>
        new((axes.Right.X * x) + (axes.Down.X * y), (axes.Right.Y * x) + (axes.Down.Y * y));

    /// <summary>The stretch of the mask's line y that a tile holds.</summary>
    public Stretch Chord(Position centre, double y) => OnStage.Chord(axes, centre, y);
}
