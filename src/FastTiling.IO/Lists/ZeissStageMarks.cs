using System.Xml.Linq;
using static System.FormattableString;

namespace FastTiling.IO.Lists;

/// <summary>The stage marks of ZEISS's ZEN, which have no names.</summary>
internal static class ZeissStageMarks
{
    public const string Root = "StageMarks";

    public static void Write(Stream output, PlanDocument plan)
    {
        using StreamWriter xml = ListOutput.Text(output, "\r\n");
        xml.WriteLine("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        xml.WriteLine($"<{Root}>");
        foreach ((int index, _, Position centre, TileInfo info) in Stop.Of(plan))
        {
            xml.WriteLine(Invariant(
                $"  <StageMark ItemIndex=\"{index + 1}\" X=\"{centre.X:R}\" Y=\"{centre.Y:R}\" Z=\"{info.Z:R}\" />"));
        }

        xml.WriteLine($"</{Root}>");
    }

    public static PositionList? Read(ListText text)
    {
        if (ListXml.Load(text, Root) is not { } root)
            return null;

        var list = new PositionList("a list of ZEISS stage marks");
        foreach (XElement mark in root.Descendants())
        {
            double Number(string name) => ListText.Number(mark.Attribute(name)?.Value, list.Next, name);

            var info = new TileInfo { Z = mark.Attribute("Z") is null ? null : Number("Z") };
            if (mark.Name == "StageMark")
                list.Add(Number("X"), Number("Y"), info);
            else
                list.LeaveOut("not a StageMark");
        }

        return list;
    }
}
