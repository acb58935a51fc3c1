// A channel numbers its legs in its own way. own_legs has the channel's number for each leg of the kernel, and kernel_legs is the
// inverse. Pairs, triples and quark lines are listed in the lexicographic order of their legs, so those orders differ too.
#define CG_MOST_LEGS 32
#define CG_MOST_ENTRIES 84

// Finds the row of some particles in the sorted table, and numbers their legs. It is NULL if they are no channel.
CG_INLINE const int *cg_search_rows(
    const int *rows, int count, int legs, int incoming, const int *pdg, int *kernel_legs, int *own_legs)
{
    int order[CG_MOST_LEGS], sorted[CG_MOST_LEGS];
    for (int leg = 0; leg < legs; leg++)
    {
        int place = leg;
        for (; place > incoming && sorted[place - 1] > pdg[leg]; place--)
            order[place] = order[place - 1], sorted[place] = sorted[place - 1];
        order[place] = leg, sorted[place] = pdg[leg];
    }
    for (int low = 0, high = count; low < high;)
    {
        const int middle = (low + high) / 2, *const row = rows + middle * (2 * legs + 3);
        int same = 0;
        while (same < legs && row[same] == sorted[same])
            same++;
        if (same == legs)
        {
            for (int place = 0; place < legs; place++)
                kernel_legs[order[place]] = row[legs + place], own_legs[row[legs + place] - 1] = order[place] + 1;
            return row;
        }
        if (row[same] < sorted[same])
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

// A number that is no leg stays as it is, for the kernel to refuse.
CG_INLINE int cg_renumbered(const int *numbers, int legs, int leg)
{
    return leg >= 1 && leg <= legs ? numbers[leg - 1] : leg;
}

// For each entry of the channel's list, which of the kernel's entries it is, counted from 1. Each entry has so many legs. A
// triple that the channel has in an odd order is negative, since a tripole changes its sign when two legs trade places.
CG_CALLED void cg_find_sources(const int *entries, int count, int width, const int *own_legs, int *sources)
{
    unsigned long keys[CG_MOST_ENTRIES];
    for (int entry = 0; entry < count; entry++)
    {
        keys[entry] = 0;
        for (int k = 0; k < width; k++)
            keys[entry] |= 1UL << (CG_MOST_LEGS - own_legs[entries[entry * width + k] - 1]);
    }
    for (int entry = 0; entry < count; entry++)
    {
        // Going once round three legs, the numbers fall once if their order is even, and twice if it is odd.
        int place = 0, falls = 0;
        for (int other = 0; other < count; other++)
            place += keys[other] > keys[entry];
        for (int k = 0; k < width; k++)
            falls += own_legs[entries[entry * width + k] - 1] > own_legs[entries[entry * width + (k + 1) % width] - 1];
        sources[place] = falls == 2 ? -(entry + 1) : entry + 1;
    }
}

// Writes the channel's own list of pairs or triples.
CG_CALLED void cg_list_entries(const int *entries, int count, int width, const int *own_legs, int *listed)
{
    int sources[CG_MOST_ENTRIES];
    cg_find_sources(entries, count, width, own_legs, sources);
    for (int place = 0; place < count; place++)
    {
        const int *const entry = entries + (abs(sources[place]) - 1) * width;
        for (int k = 0; k < width; k++)
        {
            int rank = 0;
            for (int other = 0; other < width; other++)
                rank += own_legs[entry[other] - 1] < own_legs[entry[k] - 1];
            listed[place * width + rank] = own_legs[entry[k] - 1];
        }
    }
}

// Puts a kernel's results in the channel's order, in place. Each entry is a run of so many numbers.
CG_CALLED void cg_reorder_results(double *values, const int *sources, int count, ptrdiff_t run)
{
    for (int entry = 0; entry < count; entry++)
    {
        // What stood in front of this entry has been swapped away, to where its replacement came from.
        int source = abs(sources[entry]) - 1;
        while (source < entry)
            source = abs(sources[source]) - 1;
        for (ptrdiff_t k = 0; k < run && (source != entry || sources[entry] < 0); k++)
        {
            const double moved = values[source * run + k];
            values[source * run + k] = values[entry * run + k];
            values[entry * run + k] = sources[entry] < 0 ? -moved : moved;
        }
    }
}

// The same for the rows and the columns of a square matrix.
CG_CALLED void cg_reorder_matrix(double *matrix, const int *sources, int count, ptrdiff_t run)
{
    cg_reorder_results(matrix, sources, count, count * run);
    for (int row = 0; row < count && run > 0; row++)
        cg_reorder_results(matrix + row * count * run, sources, count, run);
}

// Copies a channel's arguments into the kernel's order.
CG_CALLED void cg_reorder_arguments(const double *given, const int *sources, int count, int run, double *copy)
{
    for (int k = 0; k < count * run; k++)
        copy[(sources[k / run] - 1) * run + k % run] = given[k];
}

// Turns the tags of a kernel's outgoing legs into the channel's. As for one process, lines are numbered by the legs they start
// on.
CG_CALLED void cg_reorder_tags(
    const int *starts, const int *ends, const int *kernel_legs, int legs, const int *incoming, int *color, int *anticolor)
{
    int tags[CG_MOST_LEGS] = {0};
    for (int leg = 0, next = 501; leg < legs; leg++)
    {
        if (starts[kernel_legs[leg] - 1] != 0)
            tags[starts[kernel_legs[leg] - 1] - 501] = next++;
    }
    for (int leg = 0; leg < legs; leg++)
    {
        const int start = starts[kernel_legs[leg] - 1], end = ends[kernel_legs[leg] - 1], crossed = incoming[leg];
        (crossed ? anticolor : color)[leg] = start == 0 ? 0 : tags[start - 501];
        (crossed ? color : anticolor)[leg] = end == 0 ? 0 : tags[end - 501];
    }
}
