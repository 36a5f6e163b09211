namespace FastTiling.Verification;

/// <summary>Counts the objects that lie whole in no tile, but for oversized ones that are covered as areas.</summary>
internal static class ObjectCheck
{
    public static CoverageReport Run(
        in Specimen specimen,
        TileShape tile,
        ReadOnlySpan<Position> tiles,
        in TilingOptions options,
        Action<Position>? onUncovered)
    {
        var objects = new StageObjects(specimen, tile, options);
        var index = new TileBuckets(objects.Tile, tiles);
        TileBands? bands = null;
        Span<Envelope> boxes = stackalloc Envelope[TileBuckets.BatchSize];
        Span<int> buckets = stackalloc int[TileBuckets.BatchSize];
        var misses = new Misses(specimen.Weights, onUncovered);
        long oversized = 0;
        long overlapMisses = 0;

        int start = 0;
        while (start < specimen.ItemCount)
        {
            int count = Math.Min(TileBuckets.BatchSize, specimen.ItemCount - start);
            for (int i = 0; i < count; i++)
            {
                boxes[i] = objects.BoxOf(start + i);
                buckets[i] = index.BucketOf(boxes[i].Middle);
            }

            index.Prefetch(buckets[..count]);
            for (int i = 0; i < count; i++)
            {
                int item = start + i;
                bool isOversized = objects.IsOversized(item, boxes[i]);
                oversized += isOversized ? 1 : 0;
                if (objects.IsWholeInAny(item, boxes[i], index.TilesIn(buckets[i])))
                    continue;
                if (isOversized)
                {
                    bands ??= new TileBands(objects.Tile, tiles);
                    Specimen area = ObjectParts.AreaOf(specimen, item);
                    CoverageReport asArea = PolygonCheck.Run(area, tile, bands.Near(boxes[i]), options, null);
                    overlapMisses += asArea.IsCovered ? asArea.OverlapMisses : 0;
                    if (asArea.IsCovered)
                        continue;
                }

                misses.Add(item, ObjectParts.MiddleOf(specimen, item));
            }

            start += count;
        }

        return misses.Report with { Points = specimen.ItemCount, Oversized = oversized, OverlapMisses = overlapMisses };
    }
}
