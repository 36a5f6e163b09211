namespace FastTiling.Detection;

/// <summary>The empty slide's colour at each place: a quadratic, which follows uneven light but is too stiff to follow a specimen.</summary>
internal sealed class Background
{
    private const int Terms = 6, Rounds = 16;

    /// <summary>How far from the surface a patch of glass may be, in levels.</summary>
    private const double Tolerance = 5;

    private readonly Colour[] _coefficients = new Colour[Terms];

    private Background(Colour glass) => _coefficients[0] = Glass = glass;

    /// <summary>The typical colour.</summary>
    public Colour Glass { get; }

    /// <summary>The median distance of a pixel of glass from its neighbours' mean.</summary>
    public double Noise { get; private set; }

    /// <summary>The median distance of a patch of glass from the surface.</summary>
    public double Unevenness { get; private set; }

    /// <summary>False if it is so rough or so strongly coloured that the specimen probably fills the picture.</summary>
    public bool LooksLikeGlass => Noise <= 10 && Glass.Max - Glass.Min <= 60;

    /// <summary>Starts level at <paramref name="glass"/>, and takes in more patches as the surface bends toward them.</summary>
    public static Background Fit(List<Patch> patches, Colour glass)
    {
        var background = new Background(glass);
        if (glass.IsWhite || glass.IsBlack)
            return background;

        List<Patch> near = [];
        for (int round = 0; round < Rounds; round++)
        {
            near = patches.FindAll(patch => !patch.Mean.IsWhite && !patch.Mean.IsBlack && background.DistanceTo(patch) <= Tolerance);
            if (near.Count == 0)
                return background;
            background.FitTo(near);
        }

        background.Noise = near.Select(patch => patch.Roughness).Order().ElementAt(near.Count / 2);
        background.Unevenness = near.Select(background.DistanceTo).Order().ElementAt(near.Count / 2);
        return background;
    }

    public Colour At(double u, double v)
    {
        Colour[] c = _coefficients;
        return c[0] + ((c[1] + (c[3] * u) + (c[4] * v)) * u) + ((c[2] + (c[5] * v)) * v);
    }

    private double DistanceTo(Patch patch) => (patch.Mean - At(patch.U, patch.V)).Magnitude;

    /// <summary>Least squares by the normal equations.</summary>
    private void FitTo(List<Patch> patches)
    {
        Span<double> matrix = stackalloc double[Terms * Terms];
        matrix.Clear();
        Colour[] sums = _coefficients;
        Array.Clear(sums);
        foreach ((double u, double v, Colour mean, _) in patches)
        {
            ReadOnlySpan<double> terms = [1, u, v, u * u, u * v, v * v];
            for (int i = 0; i < Terms; i++)
            {
                sums[i] += mean * terms[i];
                for (int j = 0; j < Terms; j++)
                    matrix[(i * Terms) + j] += terms[i] * terms[j];
            }
        }

        // A small penalty keeps the surface level where no patch holds it, and every pivot positive.
        for (int i = 1; i < Terms; i++)
            matrix[(i * Terms) + i] += 0.001 * patches.Count;

        for (int pivot = 0; pivot < Terms; pivot++)
        {
            for (int i = 0; i < Terms; i++)
            {
                if (i == pivot)
                    continue;
                double factor = matrix[(i * Terms) + pivot] / matrix[(pivot * Terms) + pivot];
                sums[i] -= sums[pivot] * factor;
                for (int j = 0; j < Terms; j++)
                    matrix[(i * Terms) + j] -= factor * matrix[(pivot * Terms) + j];
            }
        }

        for (int i = 0; i < Terms; i++)
            sums[i] *= 1 / matrix[(i * Terms) + i];
    }
}
