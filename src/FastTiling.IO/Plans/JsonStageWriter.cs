using System.Text.Json;

namespace FastTiling.IO.Plans;

/// <summary>Writes a plan's stage settings and route. A setting that changes nothing is left out.</summary>
internal static class JsonStageWriter
{
    public static void Write(Utf8JsonWriter json, PlanDocument plan)
    {
        if (plan.Calibration is var map && map != default)
        {
            WriteNumbers(
                json,
                "calibration",
                ("xx", map.XX),
                ("xy", map.XY),
                ("x0", map.Origin.X),
                ("yx", map.YX),
                ("yy", map.YY),
                ("y0", map.Origin.Y));
        }

        if (plan.Margin != 0)
            json.WriteNumber("margin", plan.Margin);
        if (plan.OverlapX != 0 || plan.OverlapY != 0)
        {
            WriteNumbers(json, "overlap", ("x", plan.OverlapX), ("y", plan.OverlapY));
            if (!plan.LacksOverlapRule)
                json.WriteString("overlapRule", JsonStageReader.PatchRule);
        }

        if (plan.Limits is { } box)
        {
            WriteNumbers(
                json, "limits", ("minX", box.MinX), ("minY", box.MinY), ("maxX", box.MaxX), ("maxY", box.MaxY));
        }

        if (plan.Route is { } route)
            WriteRoute(json, route);
        if (plan.Travel is { } travel && double.IsFinite(travel))
            json.WriteNumber("travel", travel);
    }

    private static void WriteRoute(Utf8JsonWriter json, RouteOptions route)
    {
        json.WriteStartObject("route");
        json.WriteString("order", route.Order.ToString().ToLowerInvariant());
        json.WriteString("metric", route.Metric.ToString().ToLowerInvariant());
        json.WriteBoolean("closed", route.Closed);
        if (route.Start is { } start)
            WriteNumbers(json, "start", ("x", start.X), ("y", start.Y));
        if (route.SpeedX != 1 || route.SpeedY != 1)
            WriteNumbers(json, "speed", ("x", route.SpeedX), ("y", route.SpeedY));
        json.WriteEndObject();
    }

    private static void WriteNumbers(
        Utf8JsonWriter json, string key, params ReadOnlySpan<(string Key, double Value)> members)
    {
        json.WriteStartObject(key);
        foreach ((string name, double value) in members)
        {
            // JSON has no infinity, so an open side of the limits is left out.
            if (double.IsFinite(value))
                json.WriteNumber(name, value);
        }

        json.WriteEndObject();
    }
}
