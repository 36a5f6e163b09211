namespace FastTiling.IO.Tests.Images;

/// <summary>Reads images from memory and keeps their warnings.</summary>
public abstract class ImageTest
{
    protected List<string> Warnings { get; } = [];

    protected static int Count(MaskImage mask) => Enumerable.Range(0, mask.Height).Sum(y => mask.Width - mask.Row(y).Count((byte)0));

    protected MaskImage Read(byte[] content, ReadOptions? options = null) =>
        Assert.IsType<MaskImage>(SpecimenFile.Read(new MemoryStream(content), "input", options, Warnings.Add));

    protected string Refusal(byte[] content, ReadOptions? options = null) =>
        Assert.Throws<InvalidDataException>(() => Read(content, options)).Message;
}
