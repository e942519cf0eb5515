import { useMutation } from '@tanstack/react-query'
import { refreshAfterFailure, refreshQueries } from '../shell/query-client.ts'
import { describeError } from './errors.ts'
import { toast } from './toast.tsx'

/** A change with no form around it: a failure becomes a toast, and a success reads the page's data again. */
export function useAction<Input = void>(change: (input: Input) => Promise<unknown>, successMessage?: string) {
  const mutation = useMutation({
    mutationFn: change,
    onSuccess() {
      if (successMessage) toast(successMessage)
      refreshQueries()
    },
    onError(error) {
      toast(describeError(error), 'danger')
      refreshAfterFailure(error)
    },
  })
  return { run: (input: Input) => mutation.mutate(input), busy: mutation.isPending }
}
