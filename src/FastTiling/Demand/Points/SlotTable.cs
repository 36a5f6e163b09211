using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Points;

/// <summary>
/// The occupied slots of one axis, each at most a tile wide, in a hash table: it finds the gaps without sorting the
/// points.
/// </summary>
internal struct SlotTable(double tileSize, double singleValuesFrom, Arena firstArena)
{
    // A power of two, and enough for most inputs never to grow the table.
    private const int FirstCapacity = 1024;

    private readonly double slotWidth = Math.ScaleB(1, Math.ILogB(tileSize));
    private readonly double slotsPerUnit = Math.ScaleB(1, -Math.ILogB(tileSize));
    private Block<Slot> slots = firstArena.AllocateFilled(FirstCapacity, Slot.Free);

    public int Count { get; private set; }

    public readonly ref Slot this[int index] => ref slots[index];

    public void Add(double value, Arena arena)
    {
        ref Slot slot = ref Find(value);
        if (!slot.IsFree)
        {
            if (value < slot.Min)
                slot.Min = value;
            if (value > slot.Max)
                slot.Max = value;
            return;
        }

        slot = new Slot { Key = KeyOf(value), Min = value, Max = value };
        Count++;
        if (Count <= slots.Length / 2)
            return;
        Block<Slot> old = slots;
        slots = arena.AllocateFilled(4L * old.Length, Slot.Free);
        foreach (Slot moved in old)
        {
            if (!moved.IsFree)
                Find(moved.Min) = moved;
        }
    }

    public readonly int SegmentOf(double value) => Find(value).Segment;

    /// <summary>The occupied slots from left to right, each as a spot whose y is its index.</summary>
    public readonly Block<Spot> InOrder(Arena arena)
    {
        BlockList<Spot> order = arena.AllocateList<Spot>(Count);
        for (int i = 0; i < slots.Length; i++)
        {
            // A negative double's bits sort backwards.
            long key = slots[i].Key;
            if (!slots[i].IsFree)
                order.Add(new Spot(key < 0 ? key ^ long.MaxValue : key, i));
        }

        SpotSorter.Sort(order.Items, arena);
        return order.Items;
    }

    private readonly long KeyOf(double value) =>
        BitConverter.DoubleToInt64Bits(
            Math.Abs(value) >= singleValuesFrom ? value : (Math.Truncate(value * slotsPerUnit) * slotWidth) + 0.0);

    private readonly ref Slot Find(double value)
    {
        long key = KeyOf(value);
        ulong hash = (ulong)(key ^ (key >> 32)) * 0x9E3779B97F4A7C15;
        int i = (int)(hash >> (64 - BitOperations.Log2((uint)slots.Length)));
        while (slots[i].Key != key && !slots[i].IsFree)
            i = (i + 1) & (slots.Length - 1);
        return ref slots[i];
    }

    internal struct Slot
    {
        public long Key;
        public double Min, Max;
        public int Segment;

        // The bits of a NaN, which no coordinate has.
        public static Slot Free => new() { Key = -1 };

        public readonly bool IsFree => Key == -1;
    }
}
