using System.Text.Json;

namespace FastTiling.IO.Lists;

/// <summary>GeoJSON for QuPath: an annotation for each tile, mapped back into the input's coordinates.</summary>
internal static class QuPathFeatures
{
    // A multiple of four, so that the polygon has the circle's bounding box.
    private const int CircleCorners = 64;

    public static void Check(PlanDocument plan) => Refusal.UnlessTileIsKnown(plan, "QuPath");

    public static void Write(Stream output, PlanDocument plan) => ListOutput.JsonObject(output, json =>
    {
        Position[] outline = Outline(plan.Tile);
        json.WriteString("type", "FeatureCollection");
        json.WriteTileObjects("features", plan, stop =>
        {
            json.WriteString("type", "Feature");
            WriteGeometry(json, plan, outline, stop.Centre);
            json.WriteStartObject("properties");
            json.WriteString("objectType", "annotation");
            json.WriteString("name", stop.Name);
            json.WriteEndObject();
        });
    });

    private static void WriteGeometry(Utf8JsonWriter json, PlanDocument plan, Position[] outline, Position centre)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", "Polygon");
        json.WriteStartArray("coordinates");
        json.WriteStartArray();
        for (int i = 0; i <= outline.Length; i++)
        {
            Position corner = outline[i % outline.Length];
            json.WritePair(plan.Calibration.ToInput(new Position(centre.X + corner.X, centre.Y + corner.Y)));
        }

        json.WriteEndArray();
        json.WriteEndArray();
        if (plan.Tile.IsCircle && KeepsCirclesUpright(plan.Calibration))
            json.WriteBoolean("isEllipse", true);
        json.WriteEndObject();
    }

    // QuPath rebuilds an ellipse from its bounding box, which would misplace a slanted one.
    private static bool KeepsCirclesUpright(Calibration map) =>
        Math.Abs((map.XX * map.XY) + (map.YX * map.YY)) <= 1e-9 * double.Hypot(map.XX, map.YX) * double.Hypot(
            map.XY, map.YY);

    private static Position[] Outline(TileShape tile)
    {
        (double x, double y) = (tile.Width / 2, tile.Height / 2);
        return tile.IsCircle
            ?
            [
                .. Enumerable.Range(0, CircleCorners).Select(
                    i => new Position(
                        x * double.CosPi(2.0 * i / CircleCorners), y * double.SinPi(2.0 * i / CircleCorners))),
            ]
            : [new(-x, -y), new(x, -y), new(x, y), new(-x, y)];
    }
}
