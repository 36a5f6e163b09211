using System.Numerics;

namespace FastTiling.Detection;

/// <summary>What a blob in a bright field looks like, measured on the light that it takes away.</summary>
internal sealed class Appearance
{
    /// <summary>The rows of a large blob that are looked at.</summary>
    private const int MostRuns = 2000;

    public Appearance(Blob blob, WorkImage image)
    {
        Blob = blob;
        double loss = 0, across = 0, down = 0;
        long pixels = 0;
        Vector3 tint = default;
        for (int i = 0; i < blob.Runs.Count; i += 1 + blob.Runs.Count / MostRuns)
        {
            PixelRun run = blob.Runs[i];
            int below = run.Y + 1 < image.Height ? image.Width : 0;
            for (int x = run.Start, at = run.Y * image.Width + x; x < run.End; x++, at++, pixels++)
            {
                float own = image.Brightness(at);
                float right = x + 1 < image.Width ? image.Brightness(at + 1) - own : 0;
                float under = image.Brightness(at + below) - own;
                loss -= own;
                across += right * right;
                down += under * under;
                if (image.IsColour)
                    tint += ColourAt(image, at);
            }
        }

        Depth = (float)(loss / pixels);
        Tint = tint / (float)Math.Max(Math.Abs(loss), float.Epsilon);
        Roughness = (float)Math.Sqrt((across + down) / pixels);
        Streakiness = (float)((blob.Width > blob.Height ? down : across) / (across + down));
    }

    public Blob Blob { get; }

    /// <summary>The mean loss of brightness.</summary>
    public float Depth { get; }

    /// <summary>The light that the whole blob takes.</summary>
    public double Loss => (double)Depth * Blob.Area;

    /// <summary>How each channel's loss differs from their mean, as a share of it. Grey has none.</summary>
    public Vector3 Tint { get; }

    /// <summary>The typical change from one pixel to the next.</summary>
    public float Roughness { get; }

    /// <summary>
    /// The share of that change which is across the blob's length: a half in tissue, and near 1 in a straight edge.
    /// </summary>
    public float Streakiness { get; }

    /// <summary>How each channel's loss at a pixel differs from their mean.</summary>
    public static Vector3 ColourAt(WorkImage image, int index) =>
        new Vector3(image.Brightness(index))
            - new Vector3(image.Planes[0][index], image.Planes[1][index], image.Planes[2][index]);
}
