using NetVips;

namespace FastTiling.Figures;

/// <summary>Paints the label image of docs/objects.md: colonies of nuclei, and one fibre too long for a tile.</summary>
internal static class Nuclei
{
    private const int Width = 800, Height = 400, Colonies = 7, Attempts = 260;

    public static void Save(string path)
    {
        var random = new Random(1);
        var labels = new ushort[Width * Height];
        ushort count = 1;
        TryPaint(labels, Ellipse(640, 330, 100, 9, -0.3), count);
        (int X, int Y)[] colonies =
            [.. Enumerable.Range(0, Colonies).Select(_ => (random.Next(80, Width - 80), random.Next(80, Height - 80)))];
        int Scatter() => random.Next(-70, 71) + random.Next(-50, 51);

        for (int i = 0; i < Attempts; i++)
        {
            (int x, int y) = colonies[i % Colonies];
            (int X, int Y)[] nucleus = Ellipse(
                x + Scatter(), y + Scatter(), random.Next(10, 17), random.Next(7, 11), Math.PI * random.NextDouble());
            if (TryPaint(labels, nucleus, (ushort)(count + 1)))
                count++;
        }

        using Image image = Image.NewFromMemory(labels, Width, Height, 1, Enums.BandFormat.Ushort);
        using Image grey = image.Copy(interpretation: Enums.Interpretation.Grey16);
        grey.Pngsave(path, compression: 9, bitdepth: 16);
    }

    private static (int X, int Y)[] Ellipse(int x, int y, int major, int minor, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return
        [
            .. from down in Enumerable.Range(-major, (2 * major) + 1)
               from across in Enumerable.Range(-major, (2 * major) + 1)
               where double.Hypot(((across * cos) + (down * sin)) / major, ((down * cos) - (across * sin)) / minor) < 1
               select (x + across, y + down),
        ];
    }

    private static bool TryPaint(ushort[] labels, (int X, int Y)[] pixels, ushort label)
    {
        if (!pixels.All(at => at is ( >= 0 and < Width, >= 0 and < Height) && labels[(at.Y * Width) + at.X] == 0))
            return false;

        foreach ((int x, int y) in pixels)
            labels[(y * Width) + x] = label;
        return true;
    }
}
