namespace FastTiling.Focus;

internal static class Indices
{
    /// <summary>0, 1, 2 and so on.</summary>
    public static int[] Below(int count)
    {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++)
            indices[i] = i;
        return indices;
    }
}
