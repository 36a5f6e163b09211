using FastTiling.IO.Images;
using FastTiling.IO.Plots;

namespace FastTiling.IO;

/// <summary>
/// Draws a specimen, its tiles and their route in stage coordinates, y pointing down. However large the input, a side
/// stays within 1700 pixels.
/// </summary>
public static class PlanPlot
{
    /// <summary>Writes the picture as SVG.</summary>
    public static void WriteSvg(Stream output, SpecimenData specimen, PlanDocument plan) =>
        SvgPlot.Write(output, specimen, plan);

    /// <summary>Writes the same picture as PNG.</summary>
    public static void WritePng(Stream output, SpecimenData specimen, PlanDocument plan)
    {
        using var svg = new MemoryStream();
        SvgPlot.Write(svg, specimen, plan);
        output.Write(PngEncoder.FromSvg(svg.ToArray()));
    }
}
