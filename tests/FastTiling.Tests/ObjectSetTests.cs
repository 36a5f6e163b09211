namespace FastTiling.Tests;

public sealed class ObjectSetTests
{
    [Fact]
    public void OutlinesEncloseExactlyThePiecesThatAFloodFillFinds()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            int[,] pixels = new int[random.Next(1, 10), random.Next(1, 10)];
            int values = random.Next(2, 5);
            foreach ((int x, int y) in Places(pixels))
                pixels[y, x] = random.Next(values);

            var objects = ObjectSet.FromLabels(pixels);
            int index = 0;
            foreach ((int x, int y) in Places(pixels).Where(place => pixels[place.Y, place.X] != 0))
            {
                Assert.Equal(pixels[y, x], objects.Labels.Span[index]);
                HashSet<(int, int)> piece = [];
                Flood(pixels, x, y, pixels[y, x], piece);
                Assert.True(piece.SetEquals(Places(pixels).Where(place => Encloses(objects, index, place))));
                index++;
            }

            Assert.Equal(index, objects.Count);
        }
    }

    [Fact]
    public void TheOutlineComesBeforeItsHole()
    {
        var ring = ObjectSet.FromLabels(new byte[,] { { 5, 5, 5 }, { 5, 0, 5 }, { 5, 5, 5 } });
        Assert.Equal([4, 8], ring.RingEnds.ToArray());
        Assert.Equal([0, 3, 3, 0], ring.X[..4].ToArray());
    }

    [Theory]
    [InlineData(BitOrder.LeastSignificantFirst, 0b1000_0110)]
    [InlineData(BitOrder.MostSignificantFirst, 0b0110_0001)]
    public void MasksOfBitsAndOfAnyBytesAgree(BitOrder order, byte bits)
    {
        var packed = ObjectSet.FromMask(Specimen.FromPackedMask(new[,] { { bits } }, 4, order).Reduced(2, 3));
        var plain = ObjectSet.FromMask(Specimen.FromMask(new byte[,] { { 0, 1, 200, 0 } }).Reduced(2, 3));
        Assert.Equal([2, 6, 6, 2], packed.X.ToArray());
        Assert.Equal([0, 0, 3, 3], packed.Y.ToArray());
        Assert.Equal(packed.X.ToArray(), plain.X.ToArray());
    }

    [Fact]
    public void OnlyAMaskHasPieces() => Assert.Throws<ArgumentException>(() => ObjectSet.FromMask(default));

    private static IEnumerable<(int X, int Y)> Places(int[,] pixels) =>
        from y in Enumerable.Range(0, pixels.GetLength(0))
        from x in Enumerable.Range(0, pixels.GetLength(1))
        select (x, y);

    private static void Flood(int[,] pixels, int x, int y, int label, HashSet<(int, int)> piece)
    {
        if (x < 0 || y < 0 || x >= pixels.GetLength(1) || y >= pixels.GetLength(0) || pixels[y, x] != label)
            return;

        pixels[y, x] = 0;
        piece.Add((x, y));
        for (int step = 0; step < 9; step++)
            Flood(pixels, x + (step % 3) - 1, y + (step / 3) - 1, label, piece);
    }

    private static bool Encloses(ObjectSet objects, int index, (int X, int Y) pixel)
    {
        ReadOnlySpan<double> x = objects.X.Span, y = objects.Y.Span;
        ReadOnlySpan<int> ends = objects.RingEnds.Span, polygons = objects.PolygonEnds.Span;
        bool isInside = false;
        for (int ring = index == 0 ? 0 : polygons[index - 1]; ring < polygons[index]; ring++)
        {
            for (int i = ring == 0 ? 0 : ends[ring - 1], before = ends[ring] - 1; i < ends[ring]; before = i++)
                isInside ^= x[i] <= pixel.X && (y[i] <= pixel.Y) != (y[before] <= pixel.Y);
        }

        return isInside;
    }
}
