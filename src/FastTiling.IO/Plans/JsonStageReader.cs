using System.Text.Json;
using FastTiling.IO.Tables;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Plans;

/// <summary>Reads a plan's stage settings and route, all of which are optional.</summary>
internal static class JsonStageReader
{
    public const string PatchRule = "patch";

    public static PlanDocument AddTo(PlanDocument plan, JsonElement root)
    {
        Position overlap = Pair(root, "overlap") ?? default;
        double margin = OptionalNumber(root, "The plan", "margin") ?? 0;
        if (margin < 0 || overlap.X < 0 || overlap.Y < 0)
            throw new InvalidDataException("The plan's \"margin\" and \"overlap\" must not be negative.");

        return plan with
        {
            Calibration = Section(root, "calibration") is { } map ? ReadCalibration(map) : default,
            Margin = margin,
            OverlapX = overlap.X,
            OverlapY = overlap.Y,
            LacksOverlapRule = !HasOverlapRule(root) && overlap != default,
            Limits = Section(root, "limits") is { } box ? ReadLimits(box) : null,
            Route = Section(root, "route") is { } route ? ReadRoute(route) : null,
            Travel = OptionalNumber(root, "The plan", "travel"),
        };
    }

    private static bool HasOverlapRule(JsonElement root)
    {
        if (!Has(root, "overlapRule"))
            return false;
        string? rule = Member(root, "The plan", "overlapRule", JsonValueKind.String).GetString();
        if (rule != PatchRule)
            throw new InvalidDataException($"{Owner("overlapRule")} is {Excerpt.Of(rule)}; it must be {PatchRule}.");
        return true;
    }

    private static Calibration ReadCalibration(JsonElement map)
    {
        double Entry(string key) => Number(map, Owner("calibration"), key);
        try
        {
            return Calibration.FromAffine(
                Entry("xx"), Entry("xy"), Entry("yx"), Entry("yy"), new Position(Entry("x0"), Entry("y0")));
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    private static TravelLimits ReadLimits(JsonElement box)
    {
        double Least(string key) => OptionalNumber(box, Owner("limits"), key) ?? double.NegativeInfinity;
        double Most(string key) => OptionalNumber(box, Owner("limits"), key) ?? double.PositiveInfinity;
        var limits = new TravelLimits(Least("minX"), Least("minY"), Most("maxX"), Most("maxY"));
        return limits.MinX <= limits.MaxX && limits.MinY <= limits.MaxY
            ? limits
            : throw new InvalidDataException($"{Owner("limits")} must run upward.");
    }

    private static RouteOptions ReadRoute(JsonElement route)
    {
        Position speed = Pair(route, "speed") ?? new Position(1, 1);
        if (speed.X <= 0 || speed.Y <= 0)
            throw new InvalidDataException($"{Owner("speed")} must be positive.");
        return new RouteOptions
        {
            Order = Choice<RouteOrder>(route, "order"),
            Metric = Choice<TravelMetric>(route, "metric"),
            Closed = Flag(route, Owner("route"), "closed"),
            Start = Pair(route, "start"),
            SpeedX = speed.X,
            SpeedY = speed.Y,
        };
    }

    private static T Choice<T>(JsonElement route, string key)
        where T : struct, Enum
    {
        string? name = Member(route, Owner("route"), key, JsonValueKind.String).GetString();
        return Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase)
            && Enum.TryParse(name, ignoreCase: true, out T value)
            ? value
            : throw new InvalidDataException($"{Owner("route")} has the unknown {key} {Excerpt.Of(name)}.");
    }

    private static Position? Pair(JsonElement parent, string key) =>
        Section(parent, key) is { } pair
            ? new Position(Number(pair, Owner(key), "x"), Number(pair, Owner(key), "y"))
            : null;

    private static JsonElement? Section(JsonElement parent, string key) =>
        Has(parent, key) ? Member(parent, "The plan", key, JsonValueKind.Object) : null;

    private static double? OptionalNumber(JsonElement parent, string owner, string key) =>
        Has(parent, key) ? Number(parent, owner, key) : null;

    private static string Owner(string key) => $"The plan's \"{key}\"";
}
