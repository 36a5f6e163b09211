using FastTiling.IO.Geography;
using FastTiling.IO.Images;
using FastTiling.IO.Lists;
using FastTiling.IO.Polygons;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Plans;

/// <summary>Reads positions to visit: a plan, a position list, a table or GeoJSON points.</summary>
internal static class PositionsReader
{
    public static PlanDocument Read(byte[] content, ReadOptions options, ListColumns columns, Action<string> warn)
    {
        if (ImageSignature.Detect(content) != ImageFormat.None)
            throw new InvalidDataException("This is an image, not a table of positions or a plan.");
        PositionList? list = PositionList.Read(content);
        if (list is null && !GeoJsonReader.IsJson(content))
        {
            PlanDocument table = Of(PointTableReader.Read(content, options, warn));
            return TableDetails.Of(content, options)?.AddTo(table, columns, warn) ?? table;
        }

        if (columns != default || options.RegionColumn is not null)
            throw new InvalidDataException("Columns can be chosen or kept only in a table, and this is none.");
        if (list is not null)
        {
            PlanDocument plan = list.ToPlan(options, warn);
            list.ReportPassedOver(warn);
            return plan;
        }

        if (!IsGeoJson(TextDecoder.Decode(content)))
            return ReadPlan(content, options, warn);

        OptionScope.RefuseColumnOptions(options, "GeoJSON");
        return Of(GeoJsonReader.Read(content, options, warn) as PointSet
            ?? throw new InvalidDataException("This GeoJSON holds regions or lines, not positions. Cover it first."));
    }

    public static bool IsGeoJson(string text)
    {
        bool Mentions(string key) => text.Contains($"\"{key}\"", StringComparison.OrdinalIgnoreCase);
        return !Mentions("formatVersion") && (Mentions("coordinates") || Mentions("features"));
    }

    private static PlanDocument ReadPlan(byte[] content, ReadOptions options, Action<string> warn)
    {
        OptionScope.RefuseTableOptions(options, "a plan");
        PlanDocument plan = JsonPlanReader.Read(content, needsTile: false, warn);
        return options.Geographic && plan.ProjectionCentre is null
            ? throw new InvalidDataException("--geographic does not apply: this plan is not in longitude and latitude.")
            : plan;
    }

    public static PlanDocument Of(PointSet points)
    {
        Position[] positions = [.. LocalMap.Positions(points)];
        return points.IsInDegrees
            ? new PlanDocument(default, positions) { ProjectionCentre = TangentPlane.Middle(positions) }
            : new PlanDocument(default, positions) { Unit = points.Unit };
    }
}
