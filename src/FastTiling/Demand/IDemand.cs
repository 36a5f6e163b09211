using FastTiling.Construction;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand;

/// <summary>
/// What must be covered, as points of the lattice, each either covered or not yet. Algorithms are generic
/// over the implementing struct, so each call compiles to a direct call of a vector kernel.
/// A window or disc may be at most a few tiles across.
/// </summary>
internal interface IDemand
{
    /// <summary>The number of demand points or cells. It is at least 1.</summary>
    long Size { get; }

    /// <summary>The box of all the demand.</summary>
    Box Extent { get; }

    /// <summary>A power of two that divides every demand coordinate.</summary>
    long Step { get; }

    /// <summary>The box of the uncovered demand in a window.</summary>
    Box Bounds(in Box window);

    Box Bounds(in Disc disc);

    /// <summary>The amount of uncovered demand in a window.</summary>
    long Count(in Box window);

    long Count(in Disc disc);

    void Cover(in Box window);

    void Cover(in Disc disc);

    /// <summary>Makes all the demand uncovered. Until the first call, what is covered is undefined.</summary>
    void Uncover();

    void Uncover(in Box window);

    /// <summary>Lists uncovered demand in a region: every point, or both ends of each row of cells. False if it does not fit.</summary>
    bool Trace(in Box window, ref Outline outline);

    bool Trace(in Disc disc, ref Outline outline);

    /// <summary>Gives this copy of the struct room for its own record of what is covered, for another thread.</summary>
    void Detach(Arena arena);

    /// <summary>Keeps in this copy only the demand between two x, which lie on the grid's pitch. False if there is none.</summary>
    bool NarrowTo(long x0, long x1);

    /// <summary>Roughly how many vectors a kernel reads for one of these tiles.</summary>
    long CostOfTile(in Box tile, int tileCount);

    /// <summary>The least x of any demand that is at least <paramref name="from"/>, or <see cref="long.MaxValue"/>.</summary>
    long FirstX(long from);

    /// <summary>The least y, at least <paramref name="from"/>, of uncovered demand between two x, or <see cref="long.MaxValue"/>.</summary>
    long FirstY(long x0, long x1, long from);

    /// <summary>Visits all the demand by x, then y, or until it is stopped.</summary>
    void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena, StopSignal stop)
        where TVisitor : struct, IRunVisitor;
}
