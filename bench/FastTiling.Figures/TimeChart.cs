using System.Xml.Linq;

namespace FastTiling.Figures;

/// <summary>Draws percentages over a logarithmic axis of milliseconds, as SVG.</summary>
internal static class TimeChart
{
    private const int Width = 640, Height = 360, Left = 50, Right = 610, Top = 35, Bottom = 315, PercentStep = 5;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];

    public static void Save(string path, int[] milliseconds, List<Line> lines)
    {
        double most = Math.Ceiling(lines.Max(line => line.Percents.Max()) / PercentStep) * PercentStep;
        int X(int time) => Left + (int)((Right - Left) * Math.Log(time, milliseconds[^1]));
        int Y(double percent) => Bottom - (int)((Bottom - Top) * percent / most);

        XElement chart = Element("svg", ("width", Width), ("height", Height), ("font-family", "sans-serif"), ("font-size", 13));
        chart.Add(Element("rect", ("width", Width), ("height", Height), ("fill", "white")));
        chart.Add(Text("Tiles above the count after 1 s", Left, Top - 15, "start"));
        chart.Add(Text("Time limit, ms", (Left + Right) / 2, Height - 8, "middle"));
        chart.Add(milliseconds.Select(time => Text($"{time}", X(time), Bottom + 18, "middle")));
        for (int percent = 0; percent <= most; percent += PercentStep)
        {
            chart.Add(Element("path", ("d", $"M{Left} {Y(percent)}H{Right}"), ("stroke", "#ddd")));
            chart.Add(Text($"{percent}%", Left - 6, Y(percent) + 4, "end"));
        }

        foreach ((int index, Line line) in lines.Index())
        {
            string points = string.Join(' ', milliseconds.Zip(line.Percents, (time, percent) => $"{X(time)},{Y(percent)}"));
            chart.Add(Element("polyline", ("points", points), ("fill", "none"), ("stroke", Colours[index]), ("stroke-width", 2)));
            chart.Add(Text(line.Name, Right, Top + 18 + (18 * index), "end", Colours[index]));
        }

        chart.Save(path);
    }

    private static XElement Text(string text, int x, int y, string anchor, string colour = "black")
    {
        XElement element = Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("fill", colour));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    internal sealed record Line(string Name, double[] Percents);
}
