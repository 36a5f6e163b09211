using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>The zones of a problem, and the sum of their bounds.</summary>
internal readonly struct LowerBound
{
    private const int MostPatchesInZone = 1500;

    public LowerBound(in Groups groups, in Lattice lattice, long step, bool keepsProofs, Arena arena, StopSignal stop)
    {
        Footprint tile = lattice.Footprint;
        Block<Box> patches = arena.Copy(groups.Patches);
        var cutter = new PieceCutter(patches, tile, step, arena.AllocateList<Piece>(patches.Length), default);

        // On a distorted lattice only one point at a time is known to need a tile.
        for (int group = 0, start = 0; group < groups.Count && !stop.IsRaisedAt(group); start += groups.PatchesOf(group++).Length)
            cutter.Cut(group, start, lattice.Samples.IsDistorted ? (group == 0 ? 1 : 0) : groups.PatchesOf(group).Length, MostPatchesInZone);

        // Half a tile is given up on each side of a cut.
        (long gapX, long gapY) = ((tile.ReachX / 2) + step, (tile.ReachY / 2) + step);
        Zones = arena.Allocate<Zone>(cutter.Pieces.Length);
        for (int i = 0; i < Zones.Length; i++)
        {
            Piece piece = cutter.Pieces[i];
            Box inner = piece.Territory.Grown(-gapX, -gapY);
            var own = new BlockList<Box>(patches.Slice(piece.Start, piece.Count));
            foreach (Box patch in own.Storage)
            {
                if (inner.Width >= 0 && inner.Height >= 0 && patch.Touches(inner))
                    own.Add(patch.Within(inner));
            }

            int room = !keepsProofs ? 0 : own.Count > 1 ? own.Count * PackingProgram<RectangleShape>.PointsPerTile : 1;
            Zones[i] = new Zone { Group = piece.Group, Patches = own.Items, IsSettled = own.Count < 2, Proof = keepsProofs ? arena.AllocateList<WeightedSpot>(room) : default };
        }
    }

    public Block<Zone> Zones { get; }

    /// <summary>Adds each zone's bound to its group's, and returns the total.</summary>
    public int SumByGroup(Block<int> bounds)
    {
        bounds.Span.Clear();
        int total = 0;
        foreach (ref Zone zone in Zones)
            (bounds[zone.Group], total) = (bounds[zone.Group] + zone.Bound, total + zone.Bound);
        return total;
    }

    public Block<WeightedPoint> Certificate(in Samples samples, Arena arena)
    {
        long count = 0;
        foreach (ref Zone zone in Zones)
            count += zone.Proof.Count;
        Block<WeightedPoint> certificate = arena.Allocate<WeightedPoint>(count);
        using Arena.Scope scope = arena.BeginScope();
        BlockList<Spot> spots = arena.AllocateList<Spot>(count);
        foreach (ref Zone zone in Zones)
        {
            foreach (WeightedSpot point in zone.Proof)
            {
                certificate[spots.Count] = new WeightedPoint(0, 0, point.Weight);
                spots.Add(point.Spot);
            }
        }

        Block<Position> positions = arena.Allocate<Position>(count);
        samples.Locate(spots.Items, positions, arena);
        for (int i = 0; i < count; i++)
            certificate[i] = certificate[i] with { X = positions[i].X, Y = positions[i].Y };
        return certificate;
    }
}
