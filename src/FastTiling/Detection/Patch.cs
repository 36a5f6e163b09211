namespace FastTiling.Detection;

/// <summary>A few neighbouring pixels. U and V place them in the photograph, from -1 to 1.</summary>
/// <param name="U">Across.</param>
/// <param name="V">Down.</param>
/// <param name="Mean">Their mean colour.</param>
/// <param name="Roughness">Their mean distance from it.</param>
internal readonly record struct Patch(double U, double V, Colour Mean, double Roughness)
{
    private const int Side = 5, MostPerAxis = 128;

    /// <summary>Patches near the edge count for more, since a specimen tends to lie in the middle.</summary>
    public int Votes => Math.Max(Math.Abs(U), Math.Abs(V)) > 0.9 ? 4 : 1;

    public static double Place(double position, int length) => (2 * position / length) - 1;

    /// <summary>Samples a grid and keeps the patches that are smooth enough to be glass or padding.</summary>
    public static List<Patch> SampleFlat(Photograph image)
    {
        int width = Math.Min(Side, image.Width), height = Math.Min(Side, image.Height);
        int columns = Math.Min(MostPerAxis, image.Width / width), rows = Math.Min(MostPerAxis, image.Height / height);
        var patches = new List<Patch>(columns * rows);
        for (long row = 0; row < rows; row++)
        {
            int top = (int)(row * (image.Height - height) / Math.Max(1, rows - 1));
            for (long column = 0; column < columns; column++)
                patches.Add(Measure(image, (int)(column * (image.Width - width) / Math.Max(1, columns - 1)), top, width, height));
        }

        // Padding has no noise, so it says nothing about the camera's.
        double[] roughness = [.. patches.Where(patch => !patch.Mean.IsWhite && !patch.Mean.IsBlack).Select(patch => patch.Roughness).Order()];
        double limit = 2 + (roughness.Length == 0 ? 0 : 1.5 * roughness[roughness.Length / 20]);
        patches.RemoveAll(patch => patch.Roughness > limit);
        return patches;
    }

    private static Patch Measure(Photograph image, int left, int top, int width, int height)
    {
        int count = width * height;
        Colour sum = default;
        for (int i = 0; i < count; i++)
            sum += image[left + (i % width), top + (i / width)];
        Colour mean = sum * (1.0 / count);
        double distance = 0;
        for (int i = 0; i < count; i++)
            distance += (image[left + (i % width), top + (i / width)] - mean).Magnitude;
        return new Patch(Place(left + (width / 2.0), image.Width), Place(top + (height / 2.0), image.Height), mean, distance / count);
    }
}
