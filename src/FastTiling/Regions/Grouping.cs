using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Regions;

/// <summary>Gives each tile of a plan the region or piece that it belongs to.</summary>
internal sealed class Grouping(TileShape tile, Position[] tiles, TilingOptions options)
{
    /// <summary>Pieces are numbered in the order of their first pixel, polygon, point or object.</summary>
    public (Position[] Tiles, int[] Regions) ByPiece(scoped in Specimen specimen)
    {
        Specimen parts = specimen;
        if (specimen.Kind is Specimen.Form.ByteMask or Specimen.Form.PackedMask)
        {
            var pieces = ObjectSet.FromMask(specimen);
            parts = Specimen.FromPolygons(pieces.X.Span, pieces.Y.Span, pieces.RingEnds.Span, pieces.PolygonEnds.Span);
        }

        // A set's root is its lowest member, and the parts come first.
        using var arena = new Arena();
        int partCount = SpecimenParts.CountOf(parts);
        var sets = new DisjointSets(partCount + tiles.Length, arena);
        foreach (Contact contact in Contacts.Of(parts, tile, tiles, options))
            sets.Join(contact.Part, partCount + contact.Tile);
        if (parts.Kind != Specimen.Form.Polygons)
            JoinTouching(sets, partCount, arena);

        int[] numbers = new int[partCount + tiles.Length], regions = new int[tiles.Length];
        for (int i = 0; i < tiles.Length; i++)
            numbers[sets.RootOf(partCount + i)] = 1;
        for (int root = 0, next = 0; root < numbers.Length; root++)
            numbers[root] = numbers[root] == 0 ? -1 : next++;
        for (int i = 0; i < tiles.Length; i++)
            regions[i] = numbers[sets.RootOf(partCount + i)];
        return (tiles, regions);
    }

    public (Position[] Tiles, int[] Regions) ByRegion(in Specimen specimen, ReadOnlySpan<int> regions)
    {
        int?[] owners = new int?[tiles.Length];
        Dictionary<int, List<int>> sharing = [];
        bool mayAddTiles = options.MaxTiles is null && options.AtLeast is null;
        foreach ((int index, int part) in Contacts.Of(specimen, tile, tiles, options))
        {
            int region = regions[part], owner = owners[index] ?? region;
            owners[index] = Math.Min(owner, region);
            if (owner != region && mayAddTiles)
            {
                sharing.TryAdd(owner, []);
                sharing.TryAdd(region, []);
            }
        }

        List<Position> centres = [];
        List<int> numbers = [];
        for (int i = 0; i < tiles.Length; i++)
        {
            int owner = owners[i] ?? NearestOwner(tiles[i], owners) ?? regions[0];
            if (sharing.ContainsKey(owner))
                continue;
            centres.Add(tiles[i]);
            numbers.Add(owner);
        }

        for (int part = 0; part < regions.Length; part++)
            sharing.GetValueOrDefault(regions[part])?.Add(part);
        CoverApart(specimen, sharing, centres, numbers);
        return (centres.ToArray(), numbers.ToArray());
    }

    private void CoverApart(
        in Specimen specimen, Dictionary<int, List<int>> sharing, List<Position> centres, List<int> numbers)
    {
        TilingOptions alone = options with
        {
            Route = new RouteOptions { Order = RouteOrder.None },
            TimeLimit = options.TimeLimit / Math.Max(sharing.Count, 1),
            StrongBound = false,
            Progress = null,
        };
        using var solver = new TilingSolver();
        foreach ((int region, List<int> parts) in sharing)
        {
            solver.Solve(SpecimenParts.Only(specimen, parts), tile, alone);
            centres.AddRange(solver.Tiles);
            while (numbers.Count < centres.Count)
                numbers.Add(region);
        }

        if (centres.Count > options.RefuseOver)
        {
            throw new ArgumentException(
                $"With tiles of its own for each region the plan has {centres.Count}, "
                + $"but more than {options.RefuseOver} are refused.");
        }
    }

    /// <summary>For the rare tile that nothing relies on.</summary>
    private int? NearestOwner(Position centre, int?[] owners)
    {
        int? nearest = null;
        double least = double.PositiveInfinity;
        for (int i = 0; i < tiles.Length; i++)
        {
            double distance = Math.Abs(tiles[i].X - centre.X) + Math.Abs(tiles[i].Y - centre.Y);
            if (owners[i] is not null && distance < least)
            {
                least = distance;
                nearest = owners[i];
            }
        }

        return nearest;
    }

    private void JoinTouching(DisjointSets sets, int firstTile, Arena arena)
    {
        // Tiles that only abut are still one mosaic.
        const double Reach = 1.001;
        var index = new StageIndex(tiles, TileShape.Rectangle(Reach * tile.Width, Reach * tile.Height), arena);
        BoxIndex boxes = index.Boxes;
        for (int i = 0; i < tiles.Length; i++)
        {
            foreach (int other in boxes.Touching(boxes[i]))
            {
                bool touches = Math.Abs(tiles[i].X - tiles[other].X) <= Reach * tile.Width
                    && Math.Abs(tiles[i].Y - tiles[other].Y) <= Reach * tile.Height;
                if (touches)
                    sets.Join(firstTile + i, firstTile + other);
            }
        }
    }
}
