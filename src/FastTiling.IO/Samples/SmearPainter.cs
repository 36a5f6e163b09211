namespace FastTiling.IO.Samples;

/// <summary>
/// Lays streaks, clumps and lone cells on a slide until exactly the wanted number of pixels is specimen.
/// </summary>
internal sealed class SmearPainter(int count, ulong seed, Func<int, bool> keepsColumn)
{
    public const int Width = 1364;
    public const int Height = 640;

    private readonly byte[] pixels = new byte[Width * Height];
    private readonly PortableRandom random = new(seed);
    private int painted;

    public MaskImage Paint()
    {
        while (painted < count)
        {
            Streak();
            Clump(Width * (0.5 + 0.15 * random.Bell()), Height * (0.5 + 0.15 * random.Bell()));

            // Lone cells reach the whole slide. They multiply as it fills, so that even a full one is soon finished.
            int crowding = painted / 20_000;
            for (int cells = 2 + crowding * crowding; cells > 0; cells--)
                Cell(random.Between(0, Width), random.Between(0, Height));
        }

        return new MaskImage(pixels, Width, Height);
    }

    /// <summary>Cells dragged along the slide by the spatula, thinning out toward the end of the stroke.</summary>
    private void Streak()
    {
        double x = Width * random.Between(0.04, 0.7), y = Height * random.Between(0.12, 0.88);
        double length = random.Between(120, 420), spread = random.Between(2, 8), slope = 0.12 * random.Bell();
        for (double travelled = 0; travelled < length;)
        {
            Cell(x + travelled, y + spread * random.Bell());
            if (random.Below(90) == 0)
                Clump(x + travelled, y);

            double step = random.Between(0, 2 + 9 * travelled / length);
            travelled += step;
            slope += 0.015 * random.Bell();
            y += slope * step;
        }
    }

    private void Clump(double x, double y)
    {
        double radius = random.Between(3, 11);
        for (int cells = (int)(0.6 * radius * radius); cells > 0; cells--)
            Cell(x + 1.3 * radius * random.Bell(), y + 0.8 * radius * random.Bell());
    }

    private void Cell(double centreX, double centreY)
    {
        double radius = random.Between(1.2, 3.2);
        for (int y = Math.Max((int)(centreY - radius), 0); y < Math.Min(centreY + radius, Height); y++)
        {
            for (int x = Math.Max((int)(centreX - radius), 0); x < Math.Min(centreX + radius, Width); x++)
            {
                double dx = x + 0.5 - centreX, dy = y + 0.5 - centreY;
                if (painted < count
                    && dx * dx + dy * dy <= radius * radius
                    && pixels[y * Width + x] == 0
                    && keepsColumn(x))
                {
                    pixels[y * Width + x] = byte.MaxValue;
                    painted++;
                }
            }
        }
    }
}
