using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.DurableTask.Protobuf;

namespace ModFairCE.LocalHost.Durable;

/// <summary>As Azure's host does, gives host.json's <c>defaultVersion</c> to an orchestration started without one.</summary>
internal sealed class DefaultVersion(string version) : Interceptor
{
    public override Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        if (request is CreateInstanceRequest { Version: null or "" } start)
        {
            start.Version = version;
        }

        return continuation(request, context);
    }
}
