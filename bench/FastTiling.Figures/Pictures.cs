using System.Text;
using FastTiling.IO;

namespace FastTiling.Figures;

/// <summary>The pictures of the README and of docs/algorithms.md.</summary>
internal static class Pictures
{
    // Few enough points and tiles to follow by eye.
    private const int Width = 220, Height = 150, Count = 70;

    public static void Save(string sample, string folder)
    {
        var smear = (MaskImage)SpecimenFile.Read(sample);
        PlanDocument grid = Solve(smear, Workload.Square, Workload.Unrouted(TilingMethod.Grid));
        PlanDocument best = Solve(smear, Workload.Square, Workload.Unrouted(TilingMethod.Search));
        new Sheet(smear.Width, smear.Height, border: 30, scale: 0.5)
            .Add($"A fixed grid: {grid.Tiles.Length} tiles", smear, grid)
            .Add($"FastTiling: {best.Tiles.Length} tiles", smear, best)
            .Save(Path.Join(folder, "grid-and-plan.png"));
        SaveMethods(folder);
    }

    private static void SaveMethods(string folder)
    {
        SpecimenData points = Scatter();
        void Draw(string name, params Panel[] panels)
        {
            var sheet = new Sheet(Width, Height, border: 42, scale: 1.1);
            foreach (Panel panel in panels)
                sheet.Add(panel.Caption, points, panel.Plan);
            sheet.Save(Path.Join(folder, $"{name}.png"));
        }

        Panel Cover(string label, TilingMethod method, TileShape? tile = null)
        {
            PlanDocument plan = Solve(points, tile ?? Workload.Square, Workload.Unrouted(method));
            return new Panel($"{label}: {plan.Tiles.Length} tiles", plan);
        }

        Panel Route(string label, RouteOptions route)
        {
            PlanDocument plan = Solve(points, Workload.Square, new TilingOptions { Route = route });
            return new Panel($"{label}: travel {plan.Travel:F0}", plan);
        }

        Panel mesh = Cover("F1 (grid)", TilingMethod.Grid);
        Draw("mesh", mesh, Cover("F1, circles", TilingMethod.Grid, Workload.Circle));
        Draw("growth", Cover("F2, then I (h4)", TilingMethod.H4));
        Draw("stripes", Cover("F3, then I (h5)", TilingMethod.H5));
        Draw("set-cover", mesh, Cover("F1, then S (h0)", TilingMethod.H0));
        Draw("sweep", mesh, Cover("F1, then I (h3)", TilingMethod.H3));
        Panel fastCircles = Cover("fast", TilingMethod.Fast, Workload.Circle);
        Draw("fast", Cover("fast", TilingMethod.Fast), fastCircles);
        Draw("search", fastCircles, Cover("search", TilingMethod.Search, Workload.Circle));

        TilingOptions proving = Workload.Unrouted(TilingMethod.Search) with { StrongBound = true };
        PlanDocument proven = Solve(points, Workload.Square, proving);
        Draw("bound", new Panel($"{proven.Tiles.Length} tiles; at least {proven.LowerBound} are needed", proven));
        Draw("routes", Route("Snake", new() { Order = RouteOrder.Snake }), Route("Shortest", default));
    }

    private static PlanDocument Solve(SpecimenData specimen, TileShape tile, TilingOptions options) =>
        PlanDocument.Of(Tiling.Cover(specimen.AsSpecimen(), tile, options), tile, options);

    private static SpecimenData Scatter()
    {
        var random = new Random(1);
        IEnumerable<string> rows =
            Enumerable.Range(0, Count).Select(_ => $"{random.Next(Width)},{random.Next(Height)}");
        using var table = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend("x,y"))));
        return SpecimenFile.Read(table, "points.csv");
    }

    private sealed record Panel(string Caption, PlanDocument Plan);
}
