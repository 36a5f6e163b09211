using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>
/// What a shape may ask of the demand in order to place itself. A region is a shape that is scaled to touch all sides
/// of a box, which may be at most a few tiles across. Only uncovered demand counts.
/// </summary>
internal interface IDemandView
{
    /// <summary>A power of two that divides every demand coordinate.</summary>
    long Step { get; }

    /// <summary>The box of the demand in a region.</summary>
    Box Bounds<TShape>(in Box around)
        where TShape : struct, IShape;

    /// <summary>The amount of demand in a region.</summary>
    long Count<TShape>(in Box around)
        where TShape : struct, IShape;

    void Cover<TShape>(in Box around)
        where TShape : struct, IShape;

    /// <summary>
    /// Lists the demand in a region: every point, or both ends of each row of cells. False if it does not fit.
    /// </summary>
    bool Trace<TShape>(in Box around, ref Outline outline)
        where TShape : struct, IShape;
}
