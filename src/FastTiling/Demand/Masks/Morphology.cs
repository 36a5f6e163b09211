using System.Numerics;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>
/// Erosion and dilation by a block, in place and a vector of words at a time. Each pass combines the raster with a
/// shifted copy of itself, which doubles the reach.
/// </summary>
internal static unsafe class Morphology
{
    /// <summary>Keeps the top-left cell of each block that is wholly set.</summary>
    public static void Erode(in BitRaster raster, int columns, int rows)
    {
        // A strip reads only itself and those to its right, which a pass has not yet changed.
        for (int reach = 1; reach < columns; reach += StepFrom(reach, columns))
        {
            for (int strip = 0; strip < raster.Strips; strip++)
            {
                var right = new ShiftedStrip(raster, (strip << 5) + StepFrom(reach, columns));
                uint* words = raster.Strip(strip);
                for (int y = 0, height = raster.Height; y < height; y += Lanes.Count)
                    (Vector.Load(words + y) & right.Load(y)).Store(words + y);
            }
        }

        for (int strip = 0; strip < raster.Strips; strip++)
        {
            for (int reach = 1; reach < rows; reach += StepFrom(reach, rows))
                AndWithBelow(raster.Strip(strip), raster.Height, StepFrom(reach, rows));
        }
    }

    /// <summary>Sets the block of which each set cell is the top left. The blocks must lie within the raster.</summary>
    public static void Dilate(in BitRaster raster, int columns, int rows)
    {
        for (int reach = 1; reach < columns; reach += StepFrom(reach, columns))
        {
            for (int strip = raster.Strips - 1; strip >= 0; strip--)
            {
                var left = new ShiftedStrip(raster, (strip << 5) - StepFrom(reach, columns));
                uint* words = raster.Strip(strip);
                for (int y = 0, height = raster.Height; y < height; y += Lanes.Count)
                    (Vector.Load(words + y) | left.Load(y)).Store(words + y);
            }
        }

        for (int strip = 0; strip < raster.Strips; strip++)
        {
            uint* words = raster.Strip(strip);
            for (int reach = 1; reach < rows; reach += StepFrom(reach, rows))
                Or(words + StepFrom(reach, rows), words, raster.Height - StepFrom(reach, rows));
        }
    }

    /// <summary>
    /// Adds the source's bits to the target, from the end, so the target may overlap the source's end.
    /// </summary>
    public static void Or(uint* target, uint* source, int count)
    {
        int y = count;
        for (; y >= Lanes.Count; y -= Lanes.Count)
        {
            int first = y - Lanes.Count;
            (Vector.Load(target + first) | Vector.Load(source + first)).Store(target + first);
        }

        for (; y > 0; y--)
            target[y - 1] |= source[y - 1];
    }

    /// <summary>Turns a part of the whole into the rest of the whole.</summary>
    public static void Complement(in BitRaster part, in BitRaster whole)
    {
        int count = part.Words.Length;
        uint* words = part.Words.Start, all = whole.Words.Range(0, count);
        for (int i = 0; i < count; i += Lanes.Count)
            Vector.AndNot(Vector.Load(all + i), Vector.Load(words + i)).Store(words + i);
    }

    private static int StepFrom(int reach, int length) => Math.Min(reach, length - reach);

    private static void AndWithBelow(uint* words, int height, int shift)
    {
        int y = 0;
        for (; y + shift + Lanes.Count <= height; y += Lanes.Count)
            (Vector.Load(words + y) & Vector.Load(words + y + shift)).Store(words + y);
        for (; y < height; y++)
            words[y] &= y + shift < height ? words[y + shift] : 0;
    }
}
