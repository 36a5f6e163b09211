namespace FastTiling.IO.Plots;

/// <summary>Maps stage coordinates to the pixels of a picture that holds the specimen and every tile.</summary>
internal sealed class PlotFrame
{
    private const int LongestSide = 1600;
    private const int Margin = 16;

    // Lengths are halved throughout, so that the span from -1e308 to 1e308 does not overflow.
    private readonly double halfLeft, halfTop;

    public PlotFrame(SpecimenData specimen, PlanDocument plan)
    {
        double left = double.MaxValue, top = double.MaxValue, right = double.MinValue, bottom = double.MinValue;
        void Include(double x, double y, double reachX = 0, double reachY = 0)
        {
            (left, right) = (Math.Min(left, x - reachX), Math.Max(right, x + reachX));
            (top, bottom) = (Math.Min(top, y - reachY), Math.Max(bottom, y + reachY));
        }

        void IncludeInput(double x, double y)
        {
            Position stage = plan.Calibration.ToStage(new Position(x, y));
            Include(stage.X, stage.Y);
        }

        if (plan.Route?.Start is { } start)
            Include(start.X, start.Y);
        foreach (Position centre in (Position[])[.. plan.Done.Span, .. plan.Tiles.Span])
            Include(centre.X, centre.Y, plan.Tile.Width / 2, plan.Tile.Height / 2);

        if (specimen is ObjectData objects)
            specimen = objects.Source as MaskImage ?? (SpecimenData)objects.Shapes.ToPolygons();
        if (specimen is MaskImage mask)
        {
            IncludeInput(0, 0);
            IncludeInput(mask.Width * mask.Reduction.X, 0);
            IncludeInput(0, mask.Height * mask.Reduction.Y);
            IncludeInput(mask.Width * mask.Reduction.X, mask.Height * mask.Reduction.Y);
            if (plan.Calibration == default)
                (left, top) = (Math.Floor(left), Math.Floor(top));
        }
        else if (specimen is PointSet points)
        {
            for (int i = 0; i < points.X.Length; i++)
                IncludeInput(points.X.Span[i], points.Y.Span[i]);
        }
        else if (specimen is PolygonSet polygons)
        {
            for (int i = 0; i < polygons.X.Length; i++)
                IncludeInput(polygons.X.Span[i], polygons.Y.Span[i]);
        }

        if (left > right)
            Include(0, 0, plan.Tile.Width / 2, plan.Tile.Height / 2);

        (halfLeft, halfTop) = (left / 2, top / 2);
        double halfWidth = right / 2 - halfLeft, halfHeight = bottom / 2 - halfTop;
        Scale = LongestSide / 2 / Math.Max(
            Math.Max(halfWidth, halfHeight), Math.Max(plan.Tile.Width, plan.Tile.Height) / 2);

        // A whole magnification keeps a mask's pixels square and sharp.
        if (specimen is MaskImage && plan.Calibration == default && Scale > 1)
            Scale = Math.Floor(Scale);
        Width = (int)Math.Ceiling(X(right)) + Margin;
        Height = (int)Math.Ceiling(Y(bottom)) + Margin;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Picture pixels for one stage unit.</summary>
    public double Scale { get; }

    public double X(double x) => Margin + (x / 2 - halfLeft) * Scale * 2;

    public double Y(double y) => Margin + (y / 2 - halfTop) * Scale * 2;
}
