// The legs of a slot, where the slots are all the orders of some legs: count of those of slot 0, from a start on. In the
// lexicographic order, each digit of the slot in the factorial base picks one of the legs that are left.
CG_CALLED void cg_ordering(const int *first, int partons, int start, int count, int slot, int *legs)
{
    int orders = 1;
    memcpy(legs, first, sizeof *legs * (size_t)partons);
    for (int k = 2; k <= count; k++)
        orders *= k;
    for (int place = start; count > 1; place++, count--)
    {
        orders /= count;
        const int picked = legs[place + slot / orders];
        for (int k = place + slot / orders; k > place; k--)
            legs[k] = legs[k - 1];
        legs[place] = picked;
        slot %= orders;
    }
}
