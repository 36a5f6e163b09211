using System.Text;

namespace FastTiling.IO.Tests;

/// <summary>What came of reading some content as a specimen.</summary>
internal sealed record Reading(SpecimenData Specimen, List<string> Warnings)
{
    public PointSet Points => Assert.IsType<PointSet>(Specimen);

    public PolygonSet Regions => Assert.IsType<PolygonSet>(Specimen);

    public static Reading Of(string text, ReadOptions? options = null) => Of(Encoding.UTF8.GetBytes(text), options);

    public static Reading Of(byte[] content, ReadOptions? options = null)
    {
        List<string> warnings = [];
        return new Reading(SpecimenFile.Read(new MemoryStream(content), "input", options, warnings.Add), warnings);
    }

    public static string Refusal(string text, ReadOptions? options = null) =>
        Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] content, ReadOptions? options = null) =>
        Assert.Throws<InvalidDataException>(() => Of(content, options)).Message;
}
