namespace ColorGen.Core.Bases;

/// <summary>The keys of a minimal basis, in slot order.</summary>
internal abstract class SlotKeys
{
    public abstract int Count { get; }

    public abstract SlotKey this[int slot] { get; }

    /// <param name="keys">The keys, in any order. With <paramref name="orders"/>, only the first is read.</param>
    /// <param name="orders">Set if the keys are all the orders of some gluons, which the first has in rising order.</param>
    public static SlotKeys Of(IEnumerable<SlotKey> keys, GluonOrders? orders) =>
        orders is not null && keys.FirstOrDefault() is { } first ? new Permuted(first.Ordering, orders) : new Listed(keys);

    /// <summary>The slot of a key, or −1.</summary>
    public abstract int IndexOf(SlotKey key);

    private sealed class Listed : SlotKeys
    {
        private readonly SlotKey[] _keys;
        private readonly Dictionary<SlotKey, int> _slots = [];

        public Listed(IEnumerable<SlotKey> keys)
        {
            _keys = [.. keys.OrderBy(key => key, SlotKey.SlotOrder)];
            for (int slot = 0; slot < _keys.Length; slot++)
                _slots.Add(_keys[slot], slot);
        }

        public override int Count => _keys.Length;

        public override SlotKey this[int slot] => _keys[slot];

        public override int IndexOf(SlotKey key) => _slots.TryGetValue(key, out int slot) ? slot : -1;
    }

    /// <summary>
    /// Keys that are computed: slot k has the k-th permutation in lexicographic order, so millions take no memory.
    /// </summary>
    private sealed class Permuted(int[] first, GluonOrders orders) : SlotKeys
    {
        public override int Count { get; } = (int)Permutations.Count(orders.Count);

        public override SlotKey this[int slot]
        {
            get
            {
                int[] ordering = [.. first], order = Permutations.AtRank(orders.Count, slot);
                for (int place = 0; place < order.Length; place++)
                    ordering[orders.First + place] = first[orders.First + order[place]];
                return new SlotKey(ordering);
            }
        }

        public override int IndexOf(SlotKey key)
        {
            if (key.Ordering.Length != first.Length)
                return -1;
            var gluons = new int[orders.Count];
            Array.Copy(key.Ordering, orders.First, gluons, 0, gluons.Length);
            int slot = Permutations.Rank(gluons);
            return this[slot] == key ? slot : -1;
        }
    }
}
