namespace ModFairCE.Functions.Storage;

internal sealed class SweepStore(Containers containers, Tombstones tombstones)
    : JobStore<SweepSpec>(JobKind.Sweep, containers.Sweeps, tombstones)
{
    public override SweepFolder this[string id] => new(this, id);
}
