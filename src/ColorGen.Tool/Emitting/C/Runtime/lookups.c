// Sets the choice for two leg numbers, from a table with a row and a column for each leg.
CG_INLINE int cg_choose(const int *cases, int legs, int i, int j, int *choice)
{
    if (i < 1 || i > legs || j < 1 || j > legs)
        return -1;
    *choice = cases[(i - 1) * legs + (j - 1)];
    return 0;
}

CG_INLINE double cg_power(double base, int exponent)
{
    double power = 1;
    while (exponent-- > 0)
        power *= base;
    return power;
}

// With m photons on a quark loop and the rest on the open line: charge^rest times the mean of the loop's charges^m.
CG_INLINE void cg_charges(int photons, double charge, const double *loop_charges, int flavors, double *factors)
{
    for (int m = 0; m <= photons; m++)
    {
        factors[m] = 0;
        for (int f = 0; f < flavors; f++)
            factors[m] += cg_power(charge, photons - m) * cg_power(loop_charges[f], m) / flavors;
    }
}

CG_INLINE void cg_put(char *text, int capacity, int *length, int letter)
{
    if (++*length < capacity)
        text[*length - 1] = (char)letter;
}

// A spelling is letters up to a 0, with -k for the k-th of the legs.
CG_CALLED int cg_spell(const int *spelling, const int *legs, char *text, int capacity)
{
    int length = 0;
    for (; *spelling != 0; spelling++)
    {
        const int leg = *spelling < 0 && legs != NULL ? legs[-*spelling - 1] : 0;
        if (leg >= 10)
            cg_put(text, capacity, &length, '0' + leg / 10);
        cg_put(text, capacity, &length, leg > 0 ? '0' + leg % 10 : *spelling);
    }
    if (capacity > 0)
        text[length < capacity ? length : capacity - 1] = 0;
    return length;
}

// Whether a number is finite and not negative. Under -ffast-math a comparison may ignore NaN, so this looks at bits: those of
// 0 times a number, plus 0, are all clear unless the number is NaN or infinite.
CG_INLINE int cg_is_weight(double number)
{
    volatile double zero = 0, product = number * zero;
    const double sum = product + zero, clear = 0;
    return memcmp(&sum, &clear, sizeof sum) == 0 && number >= 0;
}

CG_CALLED int cg_weighted_choice(const double *weights, int flows, double random)
{
    double total = 0, sum = 0;
    int valid = cg_is_weight(random) && random <= 1, picked = -1;
    for (int flow = 0; flow < flows; flow++)
    {
        valid &= cg_is_weight(weights[flow]);
        total += weights[flow];
    }
    if (!valid || !cg_is_weight(total))
        return -2;
    for (int flow = 0; flow < flows && sum <= random * total; flow++)
    {
        if (weights[flow] > 0)
            picked = flow;
        sum += weights[flow];
    }
    return picked;
}
