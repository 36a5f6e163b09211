using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>A tile's shape with the tolerance added: what a tile really covers.</summary>
/// <remarks>
/// All that the verifiers know of a shape is here. A new one, convex and symmetric about both axes, is a subclass
/// and a case in <see cref="Of"/> and <see cref="OfMiddles"/>.
/// </remarks>
internal abstract class GrownTile(double reachX, double reachY)
{
    private const double Tolerance = 1e-6;

    /// <summary>How far the tile reaches from its centre along x.</summary>
    public double ReachX { get; } = reachX;

    public double ReachY { get; } = reachY;

    public static GrownTile Of(TileShape shape)
    {
        double reachX = shape.Width * (0.5 + Tolerance), reachY = shape.Height * (0.5 + Tolerance);
        return shape.IsCircle ? new GrownCircle(reachX) : new GrownRectangle(reachX, reachY);
    }

    /// <summary>Where the middle of a patch may lie if all of the patch is to be inside a tile's margin.</summary>
    public static GrownTile OfMiddles(TileShape tile, in TilingOptions options)
    {
        if (!tile.IsCircle)
            return Of(options.InsideOverlap(tile));

        const double Half = 0.5 + Tolerance;
        return new CircleMiddles(
            Half * options.InsideMargin(tile).Width, Half * options.OverlapX, Half * options.OverlapY);
    }

    /// <summary>Whether the tile's bounding box shares more than a border with the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayOverlap(Position centre, in Envelope box) =>
        centre.X - ReachX < box.Right && centre.X + ReachX > box.Left &&
        centre.Y - ReachY < box.Bottom && centre.Y + ReachY > box.Top;

    /// <summary>Half the width over which the tile spans all of [top, bottom]; negative if it does nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReachAcross(double centreY, double top, double bottom) =>
        centreY - ReachY > top || centreY + ReachY < bottom
            ? -1
            : ReachAt(double.MaxNative(centreY - top, bottom - centreY));

    /// <summary>Whether one of these tiles holds the point.</summary>
    public abstract bool AnyHolds(ReadOnlySpan<Position> centres, Position point);

    /// <summary>Whether one tile holds a convex polygon, which has this envelope.</summary>
    public abstract bool Holds(Position centre, ReadOnlySpan<Position> polygon, in Envelope box);

    /// <summary>Whether some tiles cover a convex polygon that none of them holds alone.</summary>
    public abstract bool CoverTogether(
        PolygonCover cover, ReadOnlySpan<Position> polygon, in Envelope box, ReadOnlySpan<Position> centres);

    /// <summary>The range of t for which (t dx, t dy) lies under the tile at (x, y).</summary>
    public abstract Stretch StretchUnder(double x, double y, double dx, double dy);

    /// <summary>The tile in the mask's units if it keeps its kind of shape there, else the box around it.</summary>
    public abstract (GrownTile Tile, bool IsUpright) InMask(in MaskAxes axes);

    /// <summary>The stretch of the mask's line y that a tile holds. Its centre is in the mask's coordinates.</summary>
    public abstract Stretch Chord(in MaskAxes axes, Position centre, double y);

    /// <summary>
    /// Where to split the pixels [from, to), counted from x, of a row that is not wholly covered.
    /// Null if all of them are missed.
    /// </summary>
    public abstract int? SplitOfStrip(double x, int from, int to, ReadOnlySpan<Position> centres);

    /// <summary>Whether one tile can hold two points this far apart, in units of the reach.</summary>
    public abstract bool CanJoin(double x, double y);

    /// <summary>Tells the sweep when a tile that moves along the touched point holds this neighbour.</summary>
    public abstract void AddStay(HeaviestTile sweep, Neighbour neighbour);

    /// <summary>Half the width at a height above or below the centre that is within reach; negative if none.</summary>
    protected abstract double ReachAt(double height);
}
