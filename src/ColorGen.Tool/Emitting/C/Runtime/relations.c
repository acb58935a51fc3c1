// The tree of any ordering from those of a minimal basis. The Kleiss-Kuijf relation brings two legs side by side, and Melia's
// turns each further quark line the way that the basis has it.
#define CG_MOST_PARTONS 16

// A pairing is a quark and its antiquark for each line. The order lists the slots by their legs; NULL if they are sorted already.
typedef struct { int partons, slots, lines, pairing_count; const int *legs, *order, *pairings; } cg_trees;
typedef struct { const cg_trees *basis; const int *pairing; const double *tree; double *sum; } cg_relation;

CG_CALLED int cg_place(const int *legs, int count, int leg)
{
    while (--count >= 0 && legs[count] != leg) { }
    return count;
}

CG_CALLED void cg_rotate(const int *legs, int count, int first, int *rotated)
{
    const int start = cg_place(legs, count, first);
    for (int k = 0; k < count; k++)
        rotated[k] = legs[(start + k) % count];
}

// Writes the next merging of two lists, or returns 0 after the last. Start with places = 2^m - 1: its bits mark the first list.
CG_CALLED int cg_shuffle(int *places, const int *first, int m, const int *second, int n, int *merged)
{
    const int bits = *places, lowest = bits & -bits;
    if (bits >= 1 << (m + n))
        return 0;
    for (int k = 0; k < m + n; k++)
        merged[k] = (bits >> k & 1) != 0 ? *first++ : *second++;
    *places = m == 0 ? 1 << n : (bits + lowest) | ((bits ^ (bits + lowest)) / lowest >> 2);
    return 1;
}

CG_CALLED int cg_crosses(const cg_trees *basis, const int *pairing, const int *legs)
{
    int places[CG_MOST_PARTONS], crosses = 0;
    for (int k = 0; k < 2 * basis->lines; k++)
        places[k] = cg_place(legs, basis->partons, pairing[k]);
    for (int a = 0; a < 2 * basis->lines; a += 2)
    {
        for (int b = 0; b < a; b += 2)
        {
            const int one_inside = (places[b] < places[a]) != (places[b] < places[a + 1]);
            crosses |= one_inside != ((places[b + 1] < places[a]) != (places[b + 1] < places[a + 1]));
        }
    }
    return crosses;
}

// With at most one line, the slots are all the orders of all legs but two. So only slot 0 need be listed.
CG_CALLED int cg_rank(const cg_trees *basis, const int *wanted)
{
    const int n = basis->partons, end = n - 1 + basis->lines;
    int rank = 0;
    for (int place = 1 + basis->lines; place < end; place++)
    {
        rank *= end - place;
        for (int later = place + 1; later < end; later++)
            rank += cg_place(basis->legs, n, wanted[later]) < cg_place(basis->legs, n, wanted[place]);
    }
    return rank;
}

CG_CALLED int cg_search(const cg_trees *basis, const int *wanted)
{
    int low = 0, high = basis->slots - 1;
    while (low < high)
    {
        const int middle = (low + high) / 2;
        const int *found = basis->legs + basis->partons * (basis->order != NULL ? basis->order[middle] : middle);
        int k = 0;
        while (k < basis->partons - 1 && found[k] == wanted[k])
            k++;
        if (found[k] < wanted[k])
            low = middle + 1;
        else
            high = middle;
    }
    return basis->order != NULL ? basis->order[low] : low;
}

CG_CALLED void cg_add_slot(const cg_relation *relation, const int *legs, int sign)
{
    const cg_trees *basis = relation->basis;
    int wanted[CG_MOST_PARTONS] = {0};
    cg_rotate(legs, basis->partons, basis->legs[0], wanted);
    const int slot = basis->lines <= 1 ? cg_rank(basis, wanted) : cg_search(basis, wanted);
    for (int part = 0; part < 2; part++)
        relation->sum[part] += sign * relation->tree[2 * slot + part];
}

// The first two legs are in place. For a line that points the wrong way, with u before and v behind it inside the next line out,
// A(u qbar w q v) = -(-1)^|w| times the sum of A(u1 q s qbar v2) over u = u1 u2, v = v1 v2, and shuffles s of u2, w reversed, v1.
CG_CALLED void cg_add_adjacent(const cg_relation *relation, const int *legs, int sign)
{
    const int n = relation->basis->partons, lines = relation->basis->lines;
    int open = 0, close = 0, start = 2, end = n;
    int inside[CG_MOST_PARTONS] = {0}, with_left[CG_MOST_PARTONS] = {0}, ordering[CG_MOST_PARTONS] = {0};
    if (cg_crosses(relation->basis, relation->pairing, legs))
        return;
    for (int line = 0; line < lines && !(open > 0 && open < close); line++)
    {
        open = cg_place(legs, n, relation->pairing[2 * line + 1]);
        close = cg_place(legs, n, relation->pairing[2 * line]);
    }
    if (!(open > 0 && open < close))
    {
        cg_add_slot(relation, legs, sign);
        return;
    }
    for (int line = 0; line < lines; line++)
    {
        const int a = cg_place(legs, n, relation->pairing[2 * line]), b = cg_place(legs, n, relation->pairing[2 * line + 1]);
        const int before = a < b ? a : b, behind = a < b ? b : a;
        if (start <= before && before < open && open < behind)
            start = before + 1, end = behind;
    }
    const int w = close - open - 1;
    for (int k = 0; k < w; k++)
        inside[k] = legs[close - 1 - k];
    for (int left = start; left <= open; left++)
    {
        for (int right = close; right < end; right++)
        {
            const int u = open - left;
            memcpy(ordering, legs, sizeof *legs * (size_t)n);
            ordering[left] = legs[close];
            ordering[right] = legs[open];
            for (int outer = (1 << u) - 1; cg_shuffle(&outer, legs + left, u, inside, w, with_left);)
            {
                int inner = (1 << (u + w)) - 1;
                while (cg_shuffle(&inner, with_left, u + w, legs + close + 1, right - close, ordering + left + 1))
                    cg_add_adjacent(relation, ordering, w % 2 == 0 ? -sign : sign);
            }
        }
    }
}

// A(1, a, 2, b) = (-1)^|a| times the sum of A(1, 2, s) over the shuffles s of a reversed with b.
CG_CALLED void cg_add_tree(const cg_relation *relation, const int *legs)
{
    const cg_trees *basis = relation->basis;
    const int n = basis->partons;
    int rotated[CG_MOST_PARTONS] = {0}, reversed[CG_MOST_PARTONS] = {0}, ordering[CG_MOST_PARTONS] = {0};
    ordering[0] = basis->legs[basis->lines == 0 ? n - 1 : 0];
    ordering[1] = basis->lines == 0 ? basis->legs[0]
        : relation->pairing[cg_place(relation->pairing, 2 * basis->lines, ordering[0]) - 1];
    cg_rotate(legs, n, ordering[0], rotated);
    const int a = cg_place(rotated, n, ordering[1]) - 1;
    for (int k = 0; k < a; k++)
        reversed[k] = rotated[a - k];
    for (int places = (1 << a) - 1; cg_shuffle(&places, reversed, a, rotated + a + 2, n - a - 2, ordering + 2);)
        cg_add_adjacent(relation, ordering, a % 2 == 0 ? 1 : -1);
}

// Without antiquarks, it takes the one pairing whose lines do not cross.
CG_CALLED int cg_related_tree(
    const cg_trees *basis, const double *tree, const int *legs, const int *antiquarks, double *result)
{
    double sum[2] = {0, 0};
    cg_relation relation = {basis, NULL, tree, sum};
    int fitting = 0;
    for (int k = 0; k < basis->partons; k++)
    {
        if (cg_place(legs, basis->partons, basis->legs[k]) < 0)
            return -1;
    }
    for (int k = 0; k < basis->pairing_count; k++)
    {
        const int *pairing = basis->lines > 0 ? basis->pairings + 2 * basis->lines * k : NULL;
        int fits = antiquarks != NULL || !cg_crosses(basis, pairing, legs);
        for (int line = 0; line < basis->lines && antiquarks != NULL; line++)
            fits &= pairing[2 * line + 1] == antiquarks[line];
        if (fits)
            relation.pairing = pairing, fitting++;
    }
    if (fitting > 1 || (fitting == 0 && antiquarks != NULL))
        return -1;
    if (fitting == 1)
        cg_add_tree(&relation, legs);
    result[0] = sum[0];
    result[1] = sum[1];
    return 0;
}
