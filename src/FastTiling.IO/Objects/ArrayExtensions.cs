namespace FastTiling.IO.Objects;

internal static class ArrayExtensions
{
    public static T[] At<T>(this T[] values, int[] indices) => Array.ConvertAll(indices, index => values[index]);
}
