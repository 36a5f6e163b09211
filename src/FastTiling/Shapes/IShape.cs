using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Shapes;

/// <summary>
/// All that the algorithms know of a tile's shape. They are generic over the implementing struct, so each call is
/// direct and most are inlined. The shape is convex, and the same when it is mirrored along an axis.
/// </summary>
internal unsafe interface IShape : IShapeOnLattice
{
    Footprint Footprint { get; }

    /// <summary>
    /// The sweeps that a large plan gets, after its pattern if <see cref="IShapeOnLattice.FillsItsBox"/> is not set.
    /// </summary>
    static abstract int LeanSweeps { get; }

    /// <summary>How many variants of <see cref="LayPattern"/> the fast method tries.</summary>
    static abstract int Patterns { get; }

    /// <summary>The <see cref="Orientation.Numbered"/> of the fast method's sweeps after the patterns.</summary>
    static abstract ReadOnlySpan<byte> SweepOrder { get; }

    /// <summary>
    /// At most this many cells of the bound's mesh, 8 to the inner rectangle, lie across one tile's share.
    /// </summary>
    static abstract int MeshCellsAcross { get; }

    /// <summary>
    /// Which points lie in the shape, from their wrapped offsets to the low corner of the box around it.
    /// </summary>
    static abstract Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height);

    static abstract bool Contains(uint dx, uint dy, in Box around);

    /// <summary>
    /// The square of the factor by which a tile would have to grow to reach an offset from its centre.
    /// </summary>
    static abstract Vector<float> SquaredDistance(Vector<float> dx, Vector<float> dy);

    /// <summary>Half the shape's width at so far from its centre, given half of its whole width.</summary>
    static abstract Vector<float> HalfChord(Vector<float> rise, Vector<float> half);

    /// <summary>
    /// Enters the placements that have the anchor and one of a vector of other points on their border.
    /// </summary>
    static abstract void Weigh(
        ref PlacementContest contest, in WeightedList points, int count, int first, in LocalTile tile);

    /// <summary>
    /// A placement that holds the same points as the one at <paramref name="corner"/>, as near home as is cheap to
    /// find.
    /// </summary>
    static abstract Local Nearest(in WeightedList points, int count, in LocalTile tile, Local corner, Local home);

    /// <summary>The box around a tile.</summary>
    Box Around(Spot tile);

    /// <summary>
    /// The nearest place within the travel limits. A tile that fills its box is moved there only at the end.
    /// </summary>
    Spot Confined(Spot tile);

    /// <summary>One step of a sweep: moves a tile ahead, off what is covered, and covers with it.</summary>
    SweepStep Push<TDemand>(ref TDemand demand, ref Spot tile, Orientation orientation, ref Outline outline)
        where TDemand : struct, IDemandView;

    /// <summary>
    /// The tile moved to the middle of the demand under it, which it may cover; null if there is none.
    /// </summary>
    Spot? Centred<TDemand>(ref TDemand demand, Spot tile, ref Outline outline)
        where TDemand : struct, IDemandView;

    /// <summary>
    /// Adds a regular pattern of tiles for all the demand, which lies in a region. False if they do not fit in the
    /// list.
    /// </summary>
    bool LayPattern<TDemand>(
        ref TDemand demand, in Box region, int variant, ref BlockList<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemandView;

    /// <summary>For the search: a tile that covers nothing that the true one does not.</summary>
    LocalTile Inner(in LocalFrame frame, long step, bool isDense);

    /// <summary>For the bound: a tile that covers all that the true one can, with coverage's tolerance.</summary>
    LocalTile Outer(in LocalFrame frame);

    /// <summary>
    /// The box of the region, in this shape, of all that one true tile could hold together with a point.
    /// </summary>
    Box Neighbourhood(Spot point);
}

/// <summary>What became of a tile in a sweep.</summary>
internal enum SweepStep
{
    /// <summary>It was moved, and has covered.</summary>
    Kept,

    /// <summary>Earlier tiles left it nothing.</summary>
    Dropped,

    /// <summary>The move lost demand to rounding, so the sweep is void.</summary>
    Failed,
}
