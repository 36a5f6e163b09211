using FastTiling.IO.Annotations;

namespace FastTiling.IO.Containers;

/// <summary>Takes a file out of gzip or zip.</summary>
internal static class Container
{
    // A .csv.gz in a zip that a server compressed again has three; an archive that holds itself has no end.
    private const int MostLayers = 3;

    /// <summary>
    /// The plain file, which is the content itself unless that is compressed. ImageJ's ROI set stays a zip.
    /// </summary>
    public static byte[] Unpack(byte[] content, int mostBytes)
    {
        for (int layers = 0; IsPacked(content); layers++)
        {
            if (layers == MostLayers)
                throw new InvalidDataException($"The file is compressed more than {MostLayers} times over. Unpack it.");

            content = GzipInput.Matches(content)
                ? GzipInput.Unpack(content, mostBytes)
                : ZipInput.Unpack(content, mostBytes);
            ForeignFile.Refuse(content);
        }

        return content;
    }

    public static InvalidDataException TooLong(int mostBytes) =>
        new($"The compressed input expands to more than the limit of {mostBytes} bytes.");

    private static bool IsPacked(byte[] content) => GzipInput.Matches(content)
        || (ZipInput.Matches(content) && !ZipInput.HoldsOnly(content, ImageJRoi.Extension));
}
