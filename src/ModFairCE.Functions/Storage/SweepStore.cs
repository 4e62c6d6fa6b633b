namespace ModFairCE.Functions.Storage;

/// <summary>All sweeps. Their requests lie together, so that listing them does not list their work.</summary>
internal sealed class SweepStore(Containers containers)
{
    private const string Requests = "requests/";

    public SweepFolder this[string id] => new(containers.Sweeps, id);

    public Task AddAsync(SweepRequest request) => containers.Sweeps.KeepFirstAsync(Request(request.Id), request);

    public Task<SweepRequest> ReadAsync(string id) => containers.Sweeps.ReadAsync<SweepRequest>(Request(id));

    public async Task<SweepRequest?> FindAsync(string id) =>
        Names.SweepId().IsMatch(id) ? await containers.Sweeps.FindAsync<SweepRequest>(Request(id)) : null;

    public async Task<SweepRequest[]> NewestAsync(int count) =>
        await (await containers.Sweeps.List(Requests).TakeLast(count).Reverse().ToListAsync())
            .MapAsync(containers.Sweeps.ReadAsync<SweepRequest>);

    private static string Request(string id) => $"{Requests}{id}.json";
}
