using FastTiling.Geometry;
using FastTiling.Objects;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>The one place where the caller's tile picks the struct that the engine is compiled for.</summary>
internal abstract class ShapeChoice
{
    private static readonly ShapeChoice Rectangle =
        new For<RectangleShape, BoxRegions>((footprint, _) => new(footprint));
    private static readonly ShapeChoice Circle =
        new For<CircleShape, DiscRegions>((footprint, allowed) => new(footprint, allowed));

    public static ShapeChoice Of(TileShape tile) => tile.IsCircle ? Circle : Rectangle;

    public abstract Outcome Solve(scoped in Specimen specimen, TileShape tile, in Job job);

    /// <summary>For points, masks and polygons, without regard to weights.</summary>
    public abstract Outcome SolvePlain(scoped in Specimen specimen, TileShape tile, in Job job);

    public abstract WorkspaceNeed NeedForMask(int width, int height, TileShape tile, in TilingOptions options);

    public abstract WorkspaceNeed NeedForPoints(
        int count, double width, double height, TileShape tile, in TilingOptions options);

    private sealed class For<TShape, TKind>(Func<Footprint, Box, TShape> makeShape) : ShapeChoice
        where TShape : struct, IShape
        where TKind : struct, IRegionKind
    {
        public override Outcome Solve(scoped in Specimen specimen, TileShape tile, in Job job)
        {
            if (specimen.IsObjects)
                return new ObjectPlanner<TShape, TKind>(this, tile, job).Solve(specimen);
            return specimen.IsPoints && job.Options.MaxTiles is int limit
                && (job.Options.Method == TilingMethod.Search || !specimen.Weights.IsEmpty)
                ? new PointBudget<TShape, TKind>(this, tile, job).Solve(specimen, limit)
                : SolvePlain(specimen, tile, job);
        }

        public override Outcome SolvePlain(scoped in Specimen specimen, TileShape tile, in Job job) =>
            new Pipeline<TShape>(tile, job, makeShape).Solve(specimen);

        public override WorkspaceNeed NeedForMask(int width, int height, TileShape tile, in TilingOptions options) =>
            WorkspaceNeed.ForMask<TShape>(width, height, tile, options);

        public override WorkspaceNeed NeedForPoints(
            int count, double width, double height, TileShape tile, in TilingOptions options) =>
            WorkspaceNeed.ForPoints<TShape>(count, width, height, tile, options);
    }
}
