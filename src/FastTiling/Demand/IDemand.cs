using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>
/// What must be covered, as points of the lattice. Algorithms are generic over the implementing struct, so each call
/// compiles to a direct call of a vector kernel.
/// </summary>
/// <remarks>
/// Beside the points lies a record of which are covered. It is scratch space that no phase inherits: a phase either
/// writes the part that it reads, or takes an <see cref="Uncovered{TDemand}"/>.
/// </remarks>
internal interface IDemand : IDemandView
{
    /// <summary>The number of demand points or cells. It is at least 1.</summary>
    long Size { get; }

    /// <summary>The box of all the demand.</summary>
    Box Extent { get; }

    /// <summary>The size of the record of what is covered.</summary>
    long RecordBytes { get; }

    void UncoverAll();

    void CoverAll();

    void Uncover(in Box window);

    /// <summary>Gives this copy of the struct a record of its own, for another thread.</summary>
    void Detach(Arena arena);

    /// <summary>
    /// Keeps in this copy only the demand between two x, which lie on the grid's pitch. False if there is none.
    /// </summary>
    bool NarrowTo(long x0, long x1);

    /// <summary>Roughly how many vectors a kernel reads for one of these tiles.</summary>
    long CostOfTile(in Box tile, int tileCount);

    /// <summary>
    /// The least x of any demand that is at least <paramref name="from"/>, or <see cref="long.MaxValue"/>.
    /// </summary>
    long FirstX(long from);

    /// <summary>
    /// The least y, at least <paramref name="from"/>, of uncovered demand between two x, or
    /// <see cref="long.MaxValue"/>.
    /// </summary>
    long FirstY(long x0, long x1, long from);

    /// <summary>Visits all the demand, covered or not, by x and then y, or until it is stopped.</summary>
    void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena, StopSignal stop)
        where TVisitor : struct, IRunVisitor;
}
