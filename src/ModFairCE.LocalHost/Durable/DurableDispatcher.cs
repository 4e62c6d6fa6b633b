using System.Text.Json.Nodes;
using DurableTask.Core;
using DurableTask.Core.History;
using DurableTask.Core.Middleware;
using Google.Protobuf;
using Microsoft.DurableTask.Testing.Sidecar.Grpc;
using ModFairCE.LocalHost.Protocol;
using ModFairCE.LocalHost.Workers;
using Wire = Microsoft.DurableTask.Protobuf;

namespace ModFairCE.LocalHost.Durable;

/// <summary>Hands the task hub's orchestrations and activities to the worker, and its answers back.</summary>
internal sealed class DurableDispatcher(WorkerSupervisor workers, FunctionInvoker invoker)
{
    /// <summary>Starts to take work from the hub, for as long as this process lives.</summary>
    public async Task StartAsync(IOrchestrationService hub, ILoggerFactory logs)
    {
        var dispatcher = new TaskHubWorker(hub, logs) { ErrorPropagationMode = ErrorPropagationMode.UseFailureDetails };
        dispatcher.AddOrchestrationDispatcherMiddleware((context, _) => ReplayAsync(context));
        dispatcher.AddActivityDispatcherMiddleware((context, _) => RunActivityAsync(context));
        await dispatcher.StartAsync();
    }

    /// <summary>The worker describes an activity's exception in JSON, and any other fault in plain words.</summary>
    private static FailureDetails Describe(Fault? fault)
    {
        try
        {
            var details = Wire.TaskFailureDetails.Parser.ParseJson(fault?.Message ?? "");
            return new(details.ErrorType, details.ErrorMessage, details.StackTrace, null, details.IsNonRetriable);
        }
        catch (Exception notJson) when (notJson is InvalidJsonException or InvalidProtocolBufferException)
        {
            return new(fault?.Type ?? "Cancelled", fault?.Message ?? "", fault?.StackTrace, null, false);
        }
    }

    private async Task ReplayAsync(DispatchMiddlewareContext context)
    {
        var state = context.GetProperty<OrchestrationRuntimeState>();
        var request = new Wire.OrchestratorRequest
        {
            InstanceId = state.OrchestrationInstance!.InstanceId,
            PastEvents = { state.PastEvents.Select(ProtobufUtils.ToHistoryEventProto) },
            NewEvents = { state.NewEvents.Select(ProtobufUtils.ToHistoryEventProto) },
        };
        var response = await DeliverAsync(new(state.Name, new() { Text = Convert.ToBase64String(request.ToByteArray()) }, []));
        if (response.Outcome.Status != Outcome.Types.Status.Success)
        {
            throw new InvalidOperationException($"The worker could not replay {state.Name}: {response.Outcome.Fault?.Message}");
        }

        var decisions = Wire.OrchestratorResponse.Parser.ParseFrom(Convert.FromBase64String(response.ReturnValue.Text));
        context.SetProperty(new OrchestratorExecutionResult
        {
            Actions = [.. decisions.Actions.Select(ProtobufUtils.ToOrchestratorAction)],
            CustomStatus = decisions.CustomStatus,
        });
    }

    private async Task RunActivityAsync(DispatchMiddlewareContext context)
    {
        var scheduled = context.GetProperty<TaskScheduledEvent>();
        var input = new TypedData { Text = JsonNode.Parse(scheduled.Input!)![0]?.ToJsonString() ?? "null" };
        var instanceId = context.GetProperty<OrchestrationInstance>().InstanceId;
        context.SetProperty(new ActivityExecutionResult
        {
            ResponseEvent = await AnswerAsync(new(scheduled.Name!, input, [new("instanceId", instanceId)]), scheduled.EventId),
        });
    }

    /// <summary>As on Azure, an activity whose worker dies has failed, and its orchestration may call it again.</summary>
    private async Task<HistoryEvent> AnswerAsync(Invocation activity, int task)
    {
        try
        {
            var response = await invoker.InvokeAsync(await workers.CurrentAsync(), activity);
            var output = response.ReturnValue is { HasJson: true } ? response.ReturnValue.Json : response.ReturnValue?.Text;
            return response.Outcome.Status == Outcome.Types.Status.Success
                ? new TaskCompletedEvent(-1, task, output)
                : new TaskFailedEvent(-1, task, null, null, Describe(response.Outcome.Fault));
        }
        catch (WorkerLostException lost)
        {
            return new TaskFailedEvent(-1, task, null, null, new("WorkerProcessExitException", lost.Message, null, null, false));
        }
    }

    /// <summary>As on Azure, a replay whose worker dies has not failed: it is delivered again.</summary>
    private async Task<InvocationResponse> DeliverAsync(Invocation replay)
    {
        while (true)
        {
            try
            {
                return await invoker.InvokeAsync(await workers.CurrentAsync(), replay);
            }
            catch (WorkerLostException)
            {
                // The next worker is on its way.
            }
        }
    }
}
