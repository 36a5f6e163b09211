using System.Text;
using System.Xml.Linq;
using FastTiling.IO.Tables;
using static System.FormattableString;

namespace FastTiling.IO.Lists;

/// <summary>The multipoint list of Nikon's NIS-Elements. One flag says whether any point's z counts.</summary>
internal static class NikonMultipoints
{
    public const string Root = "variant";

    private const string PointType = "NDSetupMultipointListItem";

    /// <summary>A point's element is numbered in five digits.</summary>
    private const int MostPoints = 100_000;

    public static void Check(PlanDocument plan)
    {
        Refusal.UnlessAllOrNoneHaveZ(plan, "NIS-Elements");
        if (plan.Tiles.Length > MostPoints)
            throw Refusal.Of(nameof(plan.Tiles), $"A Nikon list numbers at most {MostPoints} points.");
    }

    public static void Write(Stream output, PlanDocument plan)
    {
        using var xml = new StreamWriter(output, new UnicodeEncoding(false, byteOrderMark: false), leaveOpen: true);
        void Leaf(string name, string type, string value) =>
            xml.Write($"<{name} runtype=\"{type}\" value=\"{value}\"/>");
        void Number(string name, double value) => Leaf(name, "double", Invariant($"{value:F15}"));

        xml.Write("\uFEFF<?xml version=\"1.0\" encoding=\"UTF-16\"?>");
        xml.Write("<variant version=\"1.0\"><no_name runtype=\"CLxListVariant\">");
        Leaf("bIncludeZ", "bool", plan.TilesWithZ > 0 ? "true" : "false");
        Leaf("bPFSEnabled", "bool", "false");
        foreach (Stop stop in Stop.Of(plan))
        {
            string element = Invariant($"Point{stop.Index:D5}");
            xml.Write($"<{element} runtype=\"{PointType}\">");
            Leaf("bChecked", "bool", "true");
            Leaf("strName", "CLxStringW", ListXml.Escape(stop.Name));
            Number("dXPosition", stop.Centre.X);
            Number("dYPosition", stop.Centre.Y);

            // NIS-Elements writes this leaf even when bIncludeZ switches it off.
            Number("dZPosition", stop.Info.Z ?? 0);
            Number("dPFSOffset", -1);
            Leaf("baUserData", "CLxByteArray", "");
            xml.Write($"</{element}>");
        }

        xml.Write("</no_name></variant>");
    }

    public static PositionList? Read(ListText text)
    {
        if (ListXml.Load(text, Root) is not { } root)
            return null;

        XElement points = root.Child("no_name") is { } child && child.Elements().All(IsKnown)
            ? child
            : throw new InvalidDataException("This file of NIS-Elements is not a multipoint list.");
        var list = new PositionList("a Nikon multipoint list");
        bool hasZ = Flag(points, "bIncludeZ") ?? false;
        if (Flag(points, "bPFSEnabled") ?? false)
            list.PassOver("PFS offsets");
        foreach (XElement point in points.Elements().Where(IsPoint))
        {
            double Number(string name) => ListText.Number(Value(point, name), list.Next, name);

            if (!hasZ && Value(point, "dZPosition") is not null && Number("dZPosition") != 0)
                list.PassOver("z, which the list switches off");
            var info = new TileInfo { Name = Value(point, "strName"), Z = hasZ ? Number("dZPosition") : null };
            if (Flag(point, "bChecked") ?? true)
                list.Add(Number("dXPosition"), Number("dYPosition"), info);
            else
                list.LeaveOut("switched off");
        }

        return list;
    }

    private static bool IsPoint(XElement element) => element.Attribute("runtype")?.Value == PointType;

    private static bool IsKnown(XElement element) => IsPoint(element) || !element.HasElements;

    private static string? Value(XElement parent, string name) => parent.Child(name)?.Attribute("value")?.Value;

    private static bool? Flag(XElement parent, string name) => Value(parent, name) switch
    {
        null => null,
        var text when bool.TryParse(text, out bool flag) => flag,
        var text => throw new InvalidDataException($"{name} is {Excerpt.Of(text)}; it must be true or false."),
    };
}
