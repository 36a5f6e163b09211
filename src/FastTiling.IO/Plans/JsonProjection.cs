using System.Text.Json;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Plans;

/// <summary>A plan's "projection", which marks its centres as longitude and latitude.</summary>
internal static class JsonProjection
{
    private const string Owner = "The plan's \"projection\"";
    private const string Name = "orthographic-wgs84";

    public static void Write(Utf8JsonWriter json, Position? centre)
    {
        if (centre is not { } place)
            return;
        json.WriteStartObject("projection");
        json.WriteString("name", Name);
        json.WriteNumber("longitude", place.X);
        json.WriteNumber("latitude", place.Y);
        json.WriteEndObject();
    }

    public static PlanDocument AddTo(PlanDocument plan, JsonElement root)
    {
        if (!Has(root, "projection"))
            return plan;

        JsonElement projection = Member(root, "The plan", "projection", JsonValueKind.Object);
        if (!Member(projection, Owner, "name", JsonValueKind.String).ValueEquals(Name))
            throw new InvalidDataException($"{Owner} must be named {Name}.");
        var centre = new Position(Number(projection, Owner, "longitude"), Number(projection, Owner, "latitude"));
        if (plan.Tiles.ToArray().Concat(plan.Done.ToArray()).Append(centre).Any(place => Math.Abs(place.Y) > 90))
            throw new InvalidDataException("The plan has a projection, so its latitudes must be from -90 to 90.");
        if (plan.Requirements != new TilingOptions { Margin = plan.Margin, Done = plan.Done }
            || plan.LowerBound is not null
            || !plan.Certificate.IsEmpty)
        {
            throw new InvalidDataException(
                "A plan with a projection can have no calibration, overlap, limits or bound.");
        }

        if (plan.Unit is not (null or LengthUnit.Metre))
        {
            throw new InvalidDataException(
                "A plan with a projection has its lengths in metres, and can have no other unit.");
        }

        return plan with { ProjectionCentre = centre };
    }
}
